//! What there is to learn from: a gallery of examples, and short lessons that lead to them.

mod draft;
mod examples;
mod forms;
mod greibach;
mod simplifying;

pub use examples::examples;

use crate::{Slide, Staging};
use chalkform_engine::Options;
use serde::{Deserialize, Serialize};

/// A grammar of the gallery, with the conversion that it is there to show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Example {
    /// Its name in links.
    pub key: String,
    /// Its name in the gallery.
    pub title: String,
    /// What it teaches, in one line.
    pub teaches: String,
    /// Its shelf in the gallery. The examples of a group follow one another.
    pub group: String,
    /// The grammar as a student types it.
    pub grammar: String,
    /// The conversion.
    pub options: Options,
}

/// A short deck on one idea.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// Its name in links.
    pub key: String,
    /// Its name in the list of lessons.
    pub title: String,
    /// What it covers, in one line.
    pub summary: String,
    /// Its slides, each in one part.
    pub slides: Vec<Slide>,
    /// The key of the [`Example`] that it leads to.
    pub example: String,
}

/// The lessons, in the order of a course.
pub fn lessons() -> Vec<Lesson> {
    staged_lessons(Staging::default())
}

/// As [`lessons`], laid out for `staging`.
pub fn staged_lessons(staging: Staging) -> Vec<Lesson> {
    let drafts = [
        forms::HIERARCHY,
        forms::CNF,
        simplifying::EPSILON,
        simplifying::UNIT,
        simplifying::USELESS,
        simplifying::TO_CNF,
        forms::GNF,
        greibach::LEFT_RECURSION,
        greibach::TO_GNF,
        greibach::LEFT_CORNERS,
    ];
    drafts.iter().map(|draft| draft.lesson(staging)).collect()
}
