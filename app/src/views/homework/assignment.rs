//! The student's page: the tasks, a box for each, and the file to hand in.

use super::NO_LOCK;
use super::work::Work;
use crate::browser::{self, storage};
use crate::files::Files;
use crate::state::{Coursework, Notices, replace};
use crate::views::widgets::{FilePicker, Progress, Saver, TextField};
use crate::worker::Remote;
use chalkform_homework::{Assignment, HandIn, Question};
use chalkform_jobs::Pose;
use leptos::{either::Either, prelude::*};

#[component]
pub fn DoAssignment() -> impl IntoView {
    let assignment = expect_context::<Coursework>().assignment;
    move || match assignment.get() {
        Ok(assignment) => Either::Left(view! { <Tasks assignment /> }),
        Err(why) => Either::Right(view! { <section class="panel"><p class="failure">{why}</p></section> }),
    }
}

#[component]
fn Tasks(assignment: Assignment) -> impl IntoView {
    let (title, is_personal, has_feedback) =
        (assignment.title.clone(), assignment.is_personal(), assignment.has_feedback);
    let (count, text) = (assignment.tasks.len(), assignment.write());
    // The work outlives a change of the title or the feedback, since it is kept by the tasks alone.
    let mut topic = assignment.clone();
    (topic.title, topic.has_feedback) = (String::new(), false);
    let topic = topic.write();
    let stored = storage::typed(storage::HOMEWORK, &topic).and_then(|file| HandIn::read(&file).ok());
    let hand_in = RwSignal::new(HandIn::new(assignment));
    stored.into_iter().for_each(|stored| hand_in.update(|own| _ = own.take_work(stored)));
    let is_kept = RwSignal::new(true);
    let save = move |work: &HandIn, _: Option<&HandIn>, _| {
        replace(is_kept, storage::save_typed(storage::HOMEWORK, &topic, &work.write(&[])))
    };
    Effect::watch(move || hand_in.get(), save, false);

    let student = Memo::new(move |_| hand_in.read().student.trim().to_owned());
    let waits_for_id = move || is_personal && student.read().is_empty();
    let posed = Remote::new(move || {
        let student = if is_personal { student.get() } else { String::new() };
        (!waits_for_id()).then(|| Pose { assignment: text.clone(), students: vec![student] })
    });
    let questions =
        Memo::new(move |_| posed.get().and_then(|posed| posed.as_ref().clone().ok()?.pop()).unwrap_or_default());
    let task = move |index: usize| {
        let question = Signal::derive(move || questions.read().get(index).cloned());
        view! { <Work index question hand_in has_feedback /> }
    };
    let lead = match is_personal {
        true => "Your id picks your own grammars, so type it exactly as your course knows it. Capitals do not count.",
        false => "Type your id as your course knows it.",
    };
    view! {
        <section class="panel">
            <h2>{title}</h2>
            <p class="lead">{lead}</p>
            <TextField
                id="student"
                label="Your id"
                value=move || hand_in.read().student.clone()
                on_input=move |id| hand_in.update(|work| work.student = id)
            />
            <Progress channel=posed.channel label="Preparing the tasks" />
            <p class="failure" role="status">
                <Show when=move || !is_kept.get()>
                    "Your work is not being kept: the browser’s storage is full or blocked. Press “Hand in” to save it as a file."
                </Show>
            </p>
        </section>
        <Show when=move || !waits_for_id()>{(0..count).map(task).collect_view()}</Show>
        <HandingIn hand_in questions is_ready=move || !posed.channel.is_busy() />
    }
}

#[component]
fn HandingIn(
    hand_in: RwSignal<HandIn>,
    questions: Memo<Vec<Result<Question, String>>>,
    #[prop(into)] is_ready: Signal<bool>,
) -> impl IntoView {
    let saver = Saver::new();
    let save = move |_| {
        let work = hand_in.get();
        if work.student.trim().is_empty() {
            browser::focus_on("#student");
            return saver.say("Type your id first: it says whose work this is.");
        }
        // The quoted tasks are only for the reader, and must not be those of another id.
        let questions: Vec<Question> =
            questions.get().into_iter().map_while(Result::ok).filter(|_| is_ready.get()).collect();
        let blank = (1..).zip(&work.workings).filter(|(_, working)| working.trim().is_empty());
        let blank: String = blank.map(|(number, _)| format!(" Task {number} is still empty.")).collect();
        saver.save(
            &work.file_name(),
            work.write(&questions),
            &format!("Now give this file to your instructor.{blank}"),
        );
    };
    resume_from_files(hand_in);
    let files = expect_context::<Files>();
    view! {
        <section class="panel handing-in">
            <div class="row">
                <button class="primary" on:click=save>"Hand in"</button>
                <span class="aside">"It saves one text file. Nothing is sent: you upload it to your course."</span>
            </div>
            {saver.outcome()}
            <p class="aside">
                "Your work is kept in this browser. "
                <FilePicker label="Go on from a saved hand-in" on_pick=move |picker| files.open_picked(&picker) />
                " "
                <button class="link" on:click=move |_| clear(hand_in)>"Clear my work"</button>
            </p>
            <p class="aside">{NO_LOCK} " Follow your course’s rules on that."</p>
        </section>
    }
}

fn clear(hand_in: RwSignal<HandIn>) {
    if browser::confirm("Clear your id and all your workings from this browser?") {
        hand_in.update(|work| *work = HandIn::new(work.assignment.clone()));
    }
}

/// Takes the work of a hand-in that is opened while this page shows.
fn resume_from_files(hand_in: RwSignal<HandIn>) {
    let (opened, notices) = (expect_context::<Files>().for_assignment, expect_context::<Notices>());
    let resume = move |text: &Option<String>, _: Option<&Option<String>>, _| {
        let Some(text) = text else { return };
        let mut work = hand_in.get_untracked();
        let is_blank = work.workings.iter().all(|working| working.trim().is_empty());
        let read = if HandIn::is_one(text) {
            HandIn::read(text)
        } else {
            Err("That file is no hand-in. Paste its text into a box.".into())
        };
        match read.map(|saved| work.take_work(saved)) {
            Ok(true) if is_blank || browser::confirm("Replace what is in the boxes by the work in that file?") => {
                hand_in.set(work)
            }
            Ok(true) => {}
            Ok(false) => notices.tell("That hand-in belongs to another assignment.", None),
            Err(why) => notices.tell(why, None),
        }
    };
    Effect::watch(move || opened.get(), resume, false);
}
