//! The commonest slips of a class, as bars.

use crate::views::widgets::aria;
use chalkform_homework::Slip;
use leptos::prelude::*;

const MOST_BARS: usize = 8;

/// A click on a bar makes its rows the `only` ones in the table.
#[component]
pub fn Slips(slips: Vec<Slip>, only: RwSignal<Option<(String, Vec<usize>)>>) -> impl IntoView {
    let most = slips.first()?.rows.len();
    let bar = |Slip { label, rows, .. }: Slip| {
        let (name, own, count) = (label.clone(), label.clone(), rows.len());
        let is_chosen = aria(move || only.read().as_ref().is_some_and(|only| only.0 == own));
        let choose = move |_| only.set((is_chosen.get() == "false").then(|| (label.clone(), rows.clone())));
        view! {
            <li>
                <button aria-pressed=is_chosen on:click=choose>
                    <span>{name}</span>
                    <span class="bar-of-slip" style=format!("--share:{}", count as f64 / most as f64)><i /> {count}</span>
                </button>
            </li>
        }
    };
    Some(view! {
        <h3>"What to teach again"</h3>
        <p class="aside">"How many workings have each kind of slip. Click one to see them."</p>
        <ol class="slips">{slips.into_iter().take(MOST_BARS).map(bar).collect_view()}</ol>
    })
}
