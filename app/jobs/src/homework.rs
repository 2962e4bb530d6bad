//! Setting and marking homework. Each job has the assignment as text.

use crate::Job;
use chalkform_homework::{Assignment, Outcome, Question, Row, Setter, Upload};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

thread_local! {
    /// A setter measures the usual effort of each generated task once.
    static SETTER: RefCell<Option<(String, Setter)>> = const { RefCell::new(None) };
}

fn with_setter<T>(assignment: &str, work: impl FnOnce(&Setter) -> Result<T, String>) -> Result<T, String> {
    SETTER.with_borrow_mut(|last| {
        let kept = last.take().filter(|(text, _)| text == assignment);
        let fresh = || Ok::<_, String>((assignment.to_owned(), Setter::new(Assignment::read(assignment)?)));
        work(&last.insert(kept.map_or_else(fresh, Ok)?).1)
    })
}

/// Poses every task to some students.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pose {
    /// The assignment.
    pub assignment: String,
    /// Their ids.
    pub students: Vec<String>,
}

impl Job for Pose {
    /// For each student, each task or why it cannot be read.
    type Output = Result<Vec<Vec<Result<Question, String>>>, String>;
    const ID: u8 = 13;

    fn run(self) -> Self::Output {
        with_setter(&self.assignment, |setter| setter.questions(&self.students))
    }
}

/// Writes the sheet for pdflatex.
#[derive(Serialize, Deserialize)]
pub struct Sheet {
    /// The assignment, and the students who get a page each.
    pub pages: Pose,
    /// Whether each task has its worked solution.
    pub has_solutions: bool,
}

impl Job for Sheet {
    type Output = Result<String, String>;
    const ID: u8 = 14;

    fn run(self) -> Self::Output {
        with_setter(&self.pages.assignment, |setter| setter.sheet(&self.pages.students, self.has_solutions))
    }
}

/// Takes the files out of a zip.
#[derive(Serialize, Deserialize)]
pub struct Unpack(pub Upload);

impl Job for Unpack {
    type Output = Result<Vec<Upload>, String>;
    const ID: u8 = 15;

    fn run(self) -> Self::Output {
        self.0.unpack()
    }
}

/// Marks one file.
#[derive(Serialize, Deserialize)]
pub struct MarkFile {
    /// The instructor's own assignment.
    pub assignment: String,
    /// The file.
    pub upload: Upload,
}

impl Job for MarkFile {
    type Output = Vec<Row>;
    const ID: u8 = 16;

    fn run(self) -> Vec<Row> {
        let rows = with_setter(&self.assignment, |setter| Ok(setter.mark(&self.upload)));
        rows.unwrap_or_else(|why| vec![Row::new(&self.upload.name, Outcome::Unreadable(why))])
    }
}
