//! The scores that the instructor has overruled. They are kept by file and task, and so come back with the file.

use crate::browser::storage;
use crate::state::{Coursework, Notices};
use chalkform_grammar::Map;
use chalkform_homework::Gradebook;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Scores {
    own: RwSignal<Map<String, f64>>,
    assignment: StoredValue<String>,
    coursework: Coursework,
    notices: Notices,
}

impl Scores {
    pub fn load(assignment: &str) -> Self {
        let own = stored(assignment);
        let assignment = StoredValue::new(assignment.to_owned());
        Self { own: RwSignal::new(own), assignment, coursework: expect_context(), notices: expect_context() }
    }

    pub fn get(self, book: &Gradebook, row: usize) -> Option<f64> {
        self.own.read().get(&self.key(book, row)).copied()
    }

    /// Without a `score`, the computed one counts again.
    pub fn set(self, book: &Gradebook, row: usize, score: Option<f64>) {
        let key = self.key(book, row);
        self.own.update(|own| {
            // Another tab may have overruled other scores.
            own.extend(stored(&self.assignment.read_value()));
            own.swap_remove(&key);
            own.extend(score.map(|score| (key, score)));
        });
        let lines: String = self.own.read_untracked().iter().map(|(key, score)| format!("{key} {score}\n")).collect();
        if !storage::save_typed(storage::SCORES, &self.assignment.read_value(), &lines) {
            self.notices
                .tell("Your own scores are not being kept in this browser. Download the CSV before you leave.", None);
        }
    }

    fn key(self, book: &Gradebook, row: usize) -> String {
        let fingerprint = self.coursework.pile.read_untracked().get(book.file_of(row)).map_or(0, |file| file.0);
        format!("{fingerprint} {}", book.rows()[row].task.map_or(0, |index| index + 1))
    }
}

fn stored(assignment: &str) -> Map<String, f64> {
    let entry = |line: &str| line.rsplit_once(' ').and_then(|(key, score)| Some((key.to_owned(), score.parse().ok()?)));
    storage::typed(storage::SCORES, assignment).unwrap_or_default().lines().filter_map(entry).collect()
}
