//! Small components that know nothing of the page's state.

mod copy;
mod fields;
mod files;
mod math;
mod progress;

pub use copy::{CopyButton, TextToCopy};
pub use fields::{Checkbox, Chips, Select, TextField, no_autocorrect};
pub use files::{FilePicker, Saver};
pub use math::{Derivation, Math, Sentence, Sentences, Verdict};
pub use progress::{Busy, Progress};

use leptos::prelude::*;

/// The value of an ARIA state, which is spelled out where a boolean attribute would be left off.
pub fn aria(holds: impl Fn() -> bool + Send + Sync + 'static) -> Signal<&'static str> {
    Signal::derive(move || if holds() { "true" } else { "false" })
}

#[component]
pub fn Badge(is_fine: bool, label: String) -> impl IntoView {
    view! { <span class=if is_fine { "badge fine" } else { "badge wrong" }>{label}</span> }
}
