//! The student's own lines, stage by stage, each with its marks and the controls to correct how it was read.

use super::Detail;
use crate::browser;
use crate::views::widgets::{Badge, Sentence};
use chalkform_tutor::{Fault, Language, Sign, StageMark};
use leptos::prelude::*;
use std::sync::Arc;

/// A longer stage shows only the lines that have a mark.
const MOST_LINES: usize = 60;

/// The text in its box, and how to set it.
pub type Typed = (Memo<String>, Callback<String>);

/// The text that was marked. A correction is written into it as a line of its own.
#[derive(Clone)]
struct Marked(Arc<str>, Option<Typed>);

impl Marked {
    fn put(&self, sign: &Sign, line: usize) {
        // Typing may have run ahead of the marks, and must not be lost.
        if let Some((_, set)) = self.1.filter(|(typed, _)| **typed.read_untracked() == *self.0) {
            browser::focus_around();
            set.run(sign.put(&self.0, line));
        }
    }
}

/// `is_located` is false where a lone answer is wrong and no line can be blamed.
#[component]
pub fn Stages(
    text: String,
    stages: Vec<StageMark>,
    is_located: bool,
    detail: Detail,
    typed: Option<Typed>,
) -> impl IntoView {
    let (marked, is_lone) = (Marked(text.into(), typed), stages.len() == 1);
    let stage = |(at, mut mark): (usize, StageMark)| {
        mark.faults.retain(|_| detail > Detail::Reading);
        mark.faults.iter_mut().for_each(|fault| drop(fault.correction.take_if(|_| detail < Detail::Corrections)));
        let is_judged = detail > Detail::Reading;
        view! { <Stage marked=marked.clone() number=(!is_lone).then_some(at + 1) mark is_located is_judged /> }
    };
    view! { <ol class="stages">{stages.into_iter().enumerate().map(stage).collect_view()}</ol> }
}

#[component]
fn Stage(marked: Marked, number: Option<usize>, mark: StageMark, is_located: bool, is_judged: bool) -> impl IntoView {
    let (first, is_cutting, is_typed) = (mark.line(), RwSignal::new(false), marked.1.is_some());
    let keeps = mark.language != Language::Differs;
    let label = match mark.language {
        Language::Proved => "keeps the language",
        Language::Agrees => "no difference found",
        Language::Differs => "changes the language",
    };
    let (unplaced, placed): (Vec<Fault>, Vec<Fault>) =
        mark.faults.into_iter().partition(|fault| !is_located && fault.word.is_some());
    let is_short = mark.last_line - first < MOST_LINES;
    let line = |(at, typed): (usize, &str)| {
        let faults: Vec<Fault> = placed.iter().filter(|fault| fault.line == at).cloned().collect();
        let (marked, may_cut) = (marked.clone(), at > first && mark.rule_lines.contains(&at));
        let is_faulty = !faults.is_empty();
        let cut = move |_| marked.put(&Sign::Cut, at);
        (!typed.trim().is_empty() && (is_short || is_faulty)).then(|| {
            view! {
                <li class:faulty=is_faulty data-line=at>
                    <span class="number">{at}</span>
                    <code>{typed.to_owned()}</code>
                    <div class="marks">
                        <button class="link" hidden=move || !(may_cut && is_cutting.get()) on:click=cut>
                            "Start a stage at line " {at}
                        </button>
                        {faults.into_iter().map(|fault| view! { <Mark fault /> }).collect_view()}
                    </div>
                </li>
            }
        })
    };
    let lines = (1..).zip(marked.0.lines()).skip(first - 1).take(1 + mark.last_line - first).map(line).collect_view();
    let button = |name: &'static str, sign: Sign| {
        let marked = marked.clone();
        view! { <button class="link" on:click=move |_| marked.put(&sign, first)>{name}</button> }
    };
    let extent = match mark.is_changes {
        true => button("It is a whole grammar", Sign::Whole),
        false => button("It has just the changed lines", Sign::Changes),
    };
    let join = number.is_some_and(|number| number > 1).then(|| button("Join it to the stage above", Sign::Continued));
    let quote = number.map(|_| button("It is only quoted", Sign::Quoted));
    let option = |head: &chalkform_grammar::Name| {
        view! { <option value=head.to_string() selected=*head == mark.start>{head.pretty()}</option> }
    };
    let options = mark.heads.iter().map(option).collect_view();
    let starter = marked.clone();
    view! {
        <li>
            {number.map(|number| view! {
                <h3>"Stage " {number} " " {is_judged.then(|| view! { <Badge is_fine=keeps label=label.to_owned() /> })}</h3>
                {is_judged.then(|| view! { <p><Sentence text=mark.action /></p> })}
            })}
            <ul class="typed">{lines}</ul>
            {unplaced.into_iter().map(|fault| view! { <p><Sentence text=fault.message /></p> }).collect_view()}
            <div class="read-as" hidden=!is_typed>
                <label>
                    "Starts at "
                    <select on:change=move |event| starter.put(&Sign::Start(event_target_value(&event)), first)>{options}</select>
                </label>
                <details on:toggle=move |_| is_cutting.update(|is_cutting| *is_cutting = !*is_cutting)>
                    <summary>{if mark.is_changes { "Read as just the changed lines" } else { "Read as a whole grammar" }}</summary>
                    {(number.is_some() && keeps && is_judged).then(|| view! { <p><Sentence text=mark.reason /></p> })}
                    <p class="row">{extent} {join} {quote}</p>
                </details>
            </div>
        </li>
    }
}

#[component]
fn Mark(fault: Fault) -> impl IntoView {
    let correction = |text| view! { <details><summary>"Show the corrected line"</summary> <Sentence text /></details> };
    view! {
        <div class="mark">
            <strong>{fault.label} ". "</strong>
            <Sentence text=fault.message />
            {fault.correction.map(correction)}
        </div>
    }
}
