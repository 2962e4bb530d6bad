//! Picking files, and saving one.

use super::TextToCopy;
use crate::browser;
use leptos::{attr::custom::custom_attribute, prelude::*};
use web_sys::HtmlInputElement;

/// A link that opens the browser's picker. `on_pick` must take the files at once, as the picker is then emptied.
#[component]
pub fn FilePicker(
    label: &'static str,
    #[prop(optional)] takes_many: bool,
    #[prop(optional)] takes_folder: bool,
    on_pick: impl Fn(HtmlInputElement) + 'static,
) -> impl IntoView {
    view! {
        <label class="link">
            {label}
            <input
                class="heard"
                type="file"
                multiple={takes_many}
                {..custom_attribute("webkitdirectory", takes_folder)}
                on:change:target=move |event| {
                    on_pick(event.target());
                    event.target().set_value("");
                }
            />
        </label>
    }
}

/// Saves files, and says what became of the last.
#[derive(Clone, Copy)]
pub struct Saver {
    remark: RwSignal<String>,
    /// The file's text, where the browser may have refused to save it.
    by_hand: RwSignal<Option<String>>,
}

impl Saver {
    pub fn new() -> Self {
        Self { remark: RwSignal::default(), by_hand: RwSignal::default() }
    }

    /// Whether its component is gone.
    pub fn is_disposed(self) -> bool {
        self.remark.is_disposed()
    }

    pub fn say(self, remark: &str) {
        self.by_hand.set(None);
        self.remark.set(remark.into());
    }

    pub fn save(self, name: &str, text: String, remark: &str) {
        if browser::download(name, &text).is_ok() && !browser::is_framed() {
            return self.say(&format!("Saved {name}. {remark}"));
        }
        self.say(&format!(
            "A frame may not be allowed to save files. If {name} did not arrive, copy its text. {remark}"
        ));
        self.by_hand.set(Some(text));
    }

    pub fn outcome(self) -> impl IntoView {
        view! {
            <p class="remark" role="status">{self.remark}</p>
            {move || self.by_hand.get().map(|text| view! { <TextToCopy label="The text of the file" text /> })}
        }
    }
}
