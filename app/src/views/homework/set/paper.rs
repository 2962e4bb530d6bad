//! The assignment as a sheet to print, and its solutions.

use crate::state::Coursework;
use crate::views::homework::question::Posed;
use crate::views::widgets::{Progress, Saver};
use crate::worker::{Channel, Remote};
use chalkform_homework::Question;
use chalkform_jobs::{Pose, Sheet};
use leptos::prelude::*;

#[component]
pub fn OnPaper() -> impl IntoView {
    let (coursework, ids, is_open) =
        (expect_context::<Coursework>(), RwSignal::new(String::new()), RwSignal::new(false));
    let is_personal = Memo::new(move |_| coursework.get().is_personal());
    let students = Memo::new(move |_| match is_personal.get() {
        true => ids.read().lines().map(str::trim).filter(|id| !id.is_empty()).map(String::from).collect(),
        false => vec![String::new()],
    });
    let job = move || Pose { assignment: coursework.text.get(), students: students.get() };
    let posed = Remote::new(move || is_open.get().then(job));
    let (saver, writing) = (Saver::new(), Channel::new());
    let download = move |label: &'static str, name: &'static str, has_solutions: bool| {
        let save = move |_| {
            writing.send(&Sheet { pages: job(), has_solutions }, move |sheet| match sheet {
                Ok(text) => saver.save(name, text, ""),
                Err(why) => saver.say(&why),
            })
        };
        view! { <button on:click=save>{label}</button> }
    };
    let page = move |(student, questions): (String, Vec<Result<Question, String>>)| {
        let task = |(number, question): (usize, Question)| view! { <h4>"Task " {number}</h4> <Posed question /> };
        view! {
            <article>
                <h3>{coursework.get().title} {(!student.is_empty()).then(|| format!(" · {student}"))}</h3>
                {(1..).zip(questions.into_iter().flatten()).map(task).collect_view()}
            </article>
        }
    };
    // While the worker runs, its last answer is of other students.
    let pages = move || {
        let all = posed.get().filter(|_| !posed.channel.is_busy())?.as_ref().clone().ok()?;
        Some(students.get().into_iter().zip(all).map(page).collect_view())
    };
    view! {
        <details class="panel paper" on:toggle:target=move |event| is_open.set(event.target().open())>
            <summary>"On paper"</summary>
            <div class="paper-tools">
                <Show when=move || is_personal.get()>
                    <label for="ids">"The ids of your students, one a line. Type at least one: each gets a page."</label>
                    <textarea id="ids" rows="4" prop:value=ids on:input:target=move |event| ids.set(event.target().value()) />
                </Show>
                <div class="row" hidden=move || students.read().is_empty()>
                    <button disabled=move || posed.channel.is_busy() on:click=|_| drop(window().print())>"Print the sheet"</button>
                    {download("Sheet in LaTeX", "homework-sheet.tex", false)}
                    {download("Solutions in LaTeX", "homework-solutions.tex", true)}
                </div>
                <p class="aside">"For a solution in another format, open it from its task and use Export."</p>
                {saver.outcome()}
                <p class="failure">{move || posed.get().and_then(|posed| posed.as_ref().clone().err())}</p>
                <Progress channel=posed.channel label="Preparing the pages" />
                <Progress channel=writing label="Writing the file" />
            </div>
            <div class="sheet">{pages}</div>
        </details>
    }
}
