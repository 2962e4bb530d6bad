//! Keeps a student's work: in storage, in step with other tabs, and from a saved hand-in.

use crate::browser::{self, storage};
use crate::files::Files;
use crate::state::{Notices, replace};
use chalkform_homework::HandIn;
use leptos::{ev, prelude::*};

/// Fills `hand_in` from storage, and saves each change. The result says whether storage takes it.
pub fn keep_in_storage(hand_in: RwSignal<HandIn>) -> ReadSignal<bool> {
    // The work outlives a change of the title or the feedback, since it is kept by the tasks alone.
    let mut topic = hand_in.get_untracked().assignment;
    (topic.title, topic.has_feedback) = (String::new(), false);
    let (topic, notices) = (StoredValue::new(topic.write()), expect_context::<Notices>());
    let own = move || storage::typed(storage::HOMEWORK, &topic.read_value());
    let taken_from = move |file: &String| {
        let mut work = hand_in.get_untracked();
        work.take_work(HandIn::read(file).ok()?).map(|changed| (work, changed))
    };
    // What was read is not written back, or a tab that lags would undo the typing in another.
    let last_read = StoredValue::new(None::<HandIn>);
    let take = move |(work, changed): (HandIn, Vec<usize>)| {
        tell_of_changes(notices, &changed);
        last_read.set_value(Some(work.clone()));
        replace(hand_in, work);
    };
    own().iter().chain(&storage::all_typed(storage::HOMEWORK)).find_map(taken_from).into_iter().for_each(take);
    let listener = window_event_listener(ev::storage, move |event| {
        if event.key().is_some_and(|key| key.ends_with(storage::HOMEWORK)) {
            own().iter().filter_map(taken_from).for_each(take);
        }
    });
    on_cleanup(move || listener.remove());

    let is_kept = RwSignal::new(true);
    let save = move |work: &HandIn, _: Option<&HandIn>, _| {
        if last_read.write_value().take().as_ref() != Some(work) {
            replace(is_kept, storage::save_typed(storage::HOMEWORK, &topic.read_value(), &work.write(&[])));
        }
    };
    Effect::watch(move || hand_in.get(), save, false);
    is_kept.read_only()
}

/// Takes the work of a hand-in that is opened while this page shows.
pub fn resume_from_files(hand_in: RwSignal<HandIn>) {
    let (opened, notices) = (expect_context::<Files>().for_assignment, expect_context::<Notices>());
    let resume = move |text: &Option<String>, _: Option<&Option<String>>, _| {
        let Some(text) = text else { return };
        let mut work = hand_in.get_untracked();
        let is_blank = work.workings.iter().all(|working| working.trim().is_empty());
        let read = match HandIn::is_one(text) {
            true => HandIn::read(text),
            false => Err("That file is no hand-in. Paste its text into a box.".into()),
        };
        match read.map(|saved| work.take_work(saved)) {
            Ok(Some(changed))
                if is_blank || browser::confirm("Replace what is in the boxes by the work in that file?") =>
            {
                tell_of_changes(notices, &changed);
                hand_in.set(work);
            }
            Ok(Some(_)) => {}
            Ok(None) => notices.tell("That hand-in belongs to another assignment.", None),
            Err(why) => notices.tell(why, None),
        }
    };
    Effect::watch(move || opened.get(), resume, false);
}

fn tell_of_changes(notices: Notices, changed: &[usize]) {
    let sentence = |index: &usize| format!("Task {} has changed since you wrote its working, so check it.", index + 1);
    if !changed.is_empty() {
        notices.tell(changed.iter().map(sentence).collect::<Vec<_>>().join(" "), None);
    }
}
