//! All that was found of a working: the verdict, its stages, and what the verdict rests on.

use super::stages::{Stages, Typed};
use crate::views::widgets::{Badge, Derivation, Sentence, Verdict};
use chalkform_slides::Text;
use chalkform_tutor::{Counterexample, Finding, Marking, Report};
use leptos::prelude::*;

/// How much of the marks is shown.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Detail {
    /// Only how the text was cut into stages.
    Reading,
    /// The verdict and the mistakes too.
    Mistakes,
    /// Each wrong line as it should be, too.
    Corrections,
}

/// `text` is what was marked. If it is still being `typed`, there are controls to correct how it was read.
#[component]
pub fn Marks(text: String, marking: Marking, detail: Detail, #[prop(optional)] typed: Option<Typed>) -> impl IntoView {
    let Marking { report, stages, mistake, guesses, .. } = marking;
    let count = stages.len();
    let stages = view! { <Stages text stages is_located=mistake.is_some() detail typed /> };
    if detail == Detail::Reading {
        let summary = if count == 1 { "Read as one grammar".into() } else { format!("Read as {count} stages") };
        return view! { <details class="as-read"><summary>{summary} ". See how"</summary> {stages}</details> }
            .into_any();
    }
    view! {
        <Verdict is_fine=report.is_right text=report.headline.clone() />
        {stages}
        <Findings report guesses />
    }
    .into_any()
}

#[component]
fn Findings(report: Report, guesses: Vec<Text>) -> impl IntoView {
    let guess = |text| view! { <li><Sentence text /></li> };
    let counterexample = |found: Counterexample| {
        view! { <li><p><Sentence text=found.text /></p> <Derivation forms=found.derivation /></li> }
    };
    view! {
        <Aspect name="Form" finding=report.form />
        <Aspect name="Language" finding=report.language />
        <ul class="details">{report.counterexamples.into_iter().map(counterexample).collect_view()}</ul>
        {(!guesses.is_empty()).then(|| view! {
            <h3>"This rests on"</h3>
            <ul class="details guesses">{guesses.into_iter().map(guess).collect_view()}</ul>
        })}
    }
}

#[component]
fn Aspect(name: &'static str, finding: Finding) -> impl IntoView {
    view! {
        <h3>{name} " " <Badge is_fine=finding.is_fine label=finding.label /></h3>
        <p><Sentence text=finding.text /></p>
    }
}
