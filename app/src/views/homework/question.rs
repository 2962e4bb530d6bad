//! A task as it is put to a student.

use crate::views::widgets::Sentence;
use chalkform_homework::Question;
use leptos::prelude::*;

/// A longer grammar would take the page long to typeset, and is shown as text.
const MOST_LINES: usize = 40;

#[component]
pub fn Posed(question: Question) -> impl IntoView {
    let Question { statement, mut lines, grammar, .. } = question;
    let as_text = (lines.len() > MOST_LINES).then(|| {
        lines.clear();
        view! { <pre class="scroller" tabindex="0">{grammar}</pre> }
    });
    view! {
        <p><Sentence text=statement /></p>
        <ul class="posed">{lines.into_iter().map(|text| view! { <li><Sentence text /></li> }).collect_view()}</ul>
        {as_text}
    }
}
