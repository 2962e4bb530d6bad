//! Marks the pile, a file at a time in each of a few workers.

use crate::state::{Coursework, Marked};
use crate::worker::ask;
use chalkform_homework::{Gradebook, Outcome, Row, Upload};
use chalkform_jobs::MarkFile;
use leptos::{prelude::*, task::spawn_local};
use std::sync::Arc;

/// The lanes of `app/host/workers.ts`. Each has a worker of its own, and one starts only if there is a file for it.
const LANES: [&str; 4] = ["tools", "tools#2", "tools#3", "tools#4"];

#[derive(Clone, Copy)]
pub struct Run {
    /// How many files are marked.
    pub done: RwSignal<usize>,
    /// The marks, once all files have theirs.
    pub gradebook: RwSignal<Option<Arc<Gradebook>>>,
    /// The rows of each file that a lane has taken.
    files: StoredValue<Vec<Vec<Row>>>,
    assignment: StoredValue<String>,
    task_count: usize,
    pile: RwSignal<Vec<(u64, Arc<Upload>)>>,
    marked: StoredValue<Option<Marked>>,
}

impl Run {
    /// Marks the files that are on the pile, and those that come later, for as long as the component lives.
    pub fn start(assignment: String) -> Self {
        let coursework @ Coursework { pile, marked, .. } = expect_context();
        let task_count = untrack(|| coursework.get()).tasks.len();
        let known = marked.get_value().filter(|(of, _)| *of == assignment).map(|(_, files)| files).unwrap_or_default();
        let (done, files, assignment) =
            (RwSignal::new(known.len()), StoredValue::new(known), StoredValue::new(assignment));
        let run = Self { done, gradebook: RwSignal::default(), files, assignment, task_count, pile, marked };
        run.finish_if_done();
        let cores = window().navigator().hardware_concurrency() as usize;
        Effect::new(move || {
            if run.count() > run.files.read_value().len() {
                run.gradebook.set(None);
                LANES.into_iter().take(cores.max(1)).for_each(|lane| spawn_local(run.work(lane)));
            }
        });
        run
    }

    pub fn count(self) -> usize {
        self.pile.read().len()
    }

    async fn work(self, lane: &'static str) {
        while let Some((at, job)) = self.take_next() {
            let failed = |why: String| vec![Row::new(&job.upload.name, Outcome::Unreadable(why))];
            let rows = ask(lane, &job).await.unwrap_or_else(failed);
            if self.files.try_update_value(|files| files[at] = rows).is_none() {
                return;
            }
            self.done.update(|done| *done += 1);
            self.finish_if_done();
        }
    }

    fn finish_if_done(self) {
        if self.done.get_untracked() == self.pile.read_untracked().len() {
            let (assignment, files) = (self.assignment.get_value(), self.files.get_value());
            self.gradebook.set(Some(Gradebook::new(files.clone(), self.task_count).into()));
            self.marked.set_value(Some((assignment, files)));
        }
    }

    fn take_next(self) -> Option<(usize, MarkFile)> {
        let at = self.files.try_with_value(Vec::len)?;
        let upload = Upload::clone(&self.pile.read_untracked().get(at)?.1);
        self.files.write_value().push(Vec::new());
        Some((at, MarkFile { assignment: self.assignment.get_value(), upload }))
    }
}
