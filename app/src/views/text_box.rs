//! A box in which productions are typed, with its errors underlined and keys for the signs.

use super::widgets::{aria, no_autocorrect};
use chalkform_notation::{Diagnostic, Severity};
use leptos::{html, prelude::*};
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDocument, HtmlTextAreaElement};

/// A longer text is not wrapped or underlined, which would take the browser too long at each key.
const LONGEST_DECORATED: usize = 30_000;
const MOST_ROWS: usize = 16;
/// Each key's face, name and text, and how much of the text stays selected for typing over.
const SIGN_KEYS: [(&str, &str, &str, u32); 5] = [
    ("→", "Insert an arrow", " → ", 0),
    ("|", "Insert a bar", " | ", 0),
    ("ε", "Insert epsilon", "ε", 0),
    ("A₁", "Insert a subscript", "_1", 1),
    ("A′", "Insert a prime", "′", 0),
];

#[component]
pub fn TextBox(
    #[prop(into)] id: String,
    area: NodeRef<html::Textarea>,
    #[prop(into)] text: Signal<String>,
    #[prop(into)] on_input: Callback<(String,)>,
    #[prop(into, optional)] diagnostics: Signal<Vec<Diagnostic>>,
    #[prop(optional)] placeholder: String,
    /// Whether it is as high as its lines, up to a point.
    #[prop(optional)]
    grows: bool,
) -> impl IntoView {
    let is_long = Memo::new(move |_| text.read().len() > LONGEST_DECORATED);
    let runs = Memo::new(move |_| if is_long.get() { Vec::new() } else { runs(&text.read(), &diagnostics.read()) });
    let run = |(text, class): (String, &'static str)| view! { <mark class=class>{text}</mark> };

    let backdrop = NodeRef::<html::Div>::new();
    let align = move || {
        if let (Some(Some(backdrop)), Some(Some(area))) = (backdrop.try_get_untracked(), area.try_get_untracked()) {
            backdrop.set_scroll_top(area.scroll_top());
        }
    };
    Effect::new(move || {
        if !runs.read().is_empty() {
            request_animation_frame(align);
        }
    });

    let key = move |(face, name, text, selected): (&'static str, &'static str, &'static str, u32)| {
        let insert = move |_| area.get().iter().for_each(|area| type_into(area, text, selected));
        view! { <button class="key" aria-label=name title=name on:click=insert>{face}</button> }
    };
    view! {
        <div class="text-box">
            <div class="backdrop" aria-hidden="true" node_ref=backdrop>
                {move || runs.get().into_iter().map(run).collect_view()}
            </div>
            <textarea
                id=id
                node_ref=area
                placeholder=placeholder
                class:grows=grows
                rows=move || grows.then(|| text.read().split('\n').take(MOST_ROWS).count())
                spellcheck="false"
                autocomplete="off"
                autocapitalize="off"
                {..no_autocorrect()}
                data-long=is_long
                aria-invalid=aria(move || diagnostics.read().iter().any(|found| found.severity == Severity::Error))
                prop:value=text
                on:input:target=move |event| on_input.run((event.target().value(),))
                on:scroll=move |_| align()
            />
        </div>
        <div class="keys">{SIGN_KEYS.map(key)}</div>
    }
}

/// The text in runs, each with the class of the error or warning that is about it. There are none without any.
fn runs(text: &str, diagnostics: &[Diagnostic]) -> Vec<(String, &'static str)> {
    let mut marks: Vec<&Diagnostic> = diagnostics.iter().filter(|found| found.severity != Severity::Note).collect();
    marks.sort_by_key(|found| found.span.start);
    let (mut runs, mut done) = (Vec::new(), 0);
    for Diagnostic { span, severity, .. } in marks {
        if let (Some(before), Some(marked)) = (text.get(done..span.start), text.get(span.clone())) {
            runs.extend([
                (before.into(), ""),
                (marked.into(), if *severity == Severity::Error { "error" } else { "warning" }),
            ]);
            done = span.end;
        }
    }
    if !runs.is_empty() {
        runs.push((format!("{}\n", &text[done..]), ""));
    }
    runs
}

/// Selects these bytes of `text`, which is what the box holds.
pub fn select(area: &HtmlTextAreaElement, text: &str, span: Range<usize>) {
    // A text box counts in UTF-16, and has no carriage return before a line feed.
    let [start, end] = [span.start, span.end].map(|byte| {
        text.get(..byte).map_or(0, |before| before.encode_utf16().count() - before.matches("\r\n").count()) as u32
    });
    // A box scrolls to its caret when it takes the focus.
    let _ = area.set_selection_range(start, start);
    let _ = area.focus();
    let _ = area.set_selection_range(start, end);
}

/// Types `text` over the selection so that it can be undone, and selects its last `selected` units.
pub fn type_into(area: &HtmlTextAreaElement, text: &str, selected: u32) {
    let _ = area.focus();
    // Only the deprecated command keeps the undo history.
    let command = |page: HtmlDocument| page.exec_command_with_show_ui_and_value("insertText", false, text).ok();
    if document().dyn_into().ok().and_then(command) != Some(true) {
        let _ = area.set_range_text(text);
        let _ = Event::new("input").and_then(|event| area.dispatch_event(&event));
    }
    let end = area.selection_end().ok().flatten();
    let _ = area.set_selection_start(end.map(|end| end.saturating_sub(selected)));
}
