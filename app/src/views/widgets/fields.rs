//! Text fields, menus and check boxes.

use leptos::attr::{Attribute, custom::custom_attribute};
use leptos::{html, prelude::*};

/// Keeps Safari from changing what is typed. `view!` does not know this attribute.
pub fn no_autocorrect() -> impl Attribute {
    custom_attribute("autocorrect", "off")
}

/// One line of text with its label, which the browser leaves as it is typed.
#[component]
pub fn TextField(
    #[prop(into)] id: String,
    label: &'static str,
    #[prop(into, optional)] placeholder: Signal<String>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
    #[prop(optional)] has_focus: bool,
) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    // A dialog moves the focus as it opens.
    Effect::new(move || {
        if let Some(input) = input.get().filter(|_| has_focus) {
            request_animation_frame(move || drop(input.focus()));
        }
    });
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <input
                id=id
                node_ref=input
                type="text"
                placeholder=placeholder
                spellcheck="false"
                autocomplete="off"
                autocapitalize="off"
                {..no_autocorrect()}
                prop:value=value
                on:input:target=move |event| on_input.run((event.target().value(),))
            />
        </div>
    }
}

/// Words to take with one click.
#[component]
pub fn Chips(label: &'static str, words: Vec<String>, #[prop(into)] on_choice: Callback<(String,)>) -> impl IntoView {
    let chip = move |word: String| {
        let word = if word.is_empty() { "ε".to_owned() } else { word };
        let face = word.clone();
        view! { <li><button type="button" class="chip" on:click=move |_| on_choice.run((word.clone(),))>{face}</button></li> }
    };
    view! {
        <span>{label}</span>
        <ul class="chips">{words.into_iter().map(chip).collect_view()}</ul>
    }
}

/// A menu with its label. Each choice is a value and a name.
#[component]
pub fn Select(
    #[prop(into)] id: String,
    label: &'static str,
    #[prop(into)] choices: Signal<Vec<(String, String)>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select id=id on:change=move |event| on_change.run((event_target_value(&event),))>
                <For each=move || choices.get() key=Clone::clone let((own, name))>
                    <option value=own.clone() prop:selected=move || *value.read() == own>{name}</option>
                </For>
            </select>
        </div>
    }
}

#[component]
pub fn Checkbox(
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
    children: Children,
) -> impl IntoView {
    view! {
        <label class="checkbox">
            <input type="checkbox" prop:checked=checked on:change:target=move |event| on_change.run((event.target().checked(),)) />
            {children()}
        </label>
    }
}
