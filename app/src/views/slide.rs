//! One slide. Its HTML is that of the exporter.

use crate::typesetting;
use chalkform_slides::{Slide, export::html};
use leptos::prelude::*;
use std::sync::Arc;

/// The slide above a footer of `children`. What is `beside` the grammar stands where a working would.
#[component]
pub fn SlideView(
    #[prop(into)] slide: Signal<Arc<Slide>>,
    #[prop(into, optional)] beside: ViewFn,
    children: Children,
) -> impl IntoView {
    view! {
        <div class="slide">
            <div class="slide-content" inner_html=move || html::slide(&slide.read(), &typesetting::set) />
            {beside.run()}
            <div class="slide-foot">{children()}</div>
        </div>
    }
}

/// A slide that does not change, with its number among `count`.
#[component]
pub fn Still(slide: Slide, count: usize, #[prop(optional)] inert: bool) -> impl IntoView {
    view! { <div class="still" inert=inert inner_html=move || html::screen(&slide, &[], count, &typesetting::set) /> }
}
