//! The fragment of a link: a grammar, its options and a place in its deck. `docs/links.md` lists the keys.
//!
//! ```
//! use chalkform_link::{Link, decode};
//!
//! let decoded = decode("#g=S-%3EaSb%7Cab&to=gnf&step=3");
//! let link: Link = decoded.link;
//! assert_eq!((link.grammar.as_str(), link.step), ("S->aSb|ab", 3));
//! assert_eq!(decode(&link.fragment()).link, link);
//! ```

mod course;
mod decode;
mod encode;

pub use course::{CourseLink, Homework};
pub use decode::{Damage, Decoded, Opened, decode, open, parse_order};

use chalkform_engine::Options;
use chalkform_notation::ReadOptions;
use chalkform_slides::Showing;

/// The version of the format that is written.
pub const VERSION: u32 = 1;

/// Everything that a link holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The grammar as typed.
    pub grammar: String,
    /// How to read it.
    pub reading: ReadOptions,
    /// How to convert it.
    pub options: Options,
    /// How to show the deck.
    pub showing: Showing,
    /// What the page shows.
    pub view: View,
    /// The slide, from 1.
    pub step: usize,
    /// The part of a slide that has several, from 1.
    pub part: usize,
    /// The answer to check.
    pub answer: String,
    /// The word to test.
    pub word: String,
    /// The key of the lesson that is open, if any.
    pub lesson: String,
}

impl Default for Link {
    fn default() -> Self {
        Self {
            grammar: String::new(),
            reading: ReadOptions::default(),
            options: Options::default(),
            showing: Showing::default(),
            view: View::default(),
            step: 1,
            part: 1,
            answer: String::new(),
            word: String::new(),
            lesson: String::new(),
        }
    }
}

/// A view of the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    /// The editor beside the deck.
    #[default]
    Steps,
    /// The student supplies each step.
    Practise,
    /// Checks an answer.
    Check,
    /// Tests a word.
    Word,
    /// The gallery and the lessons.
    Learn,
    /// The slide alone.
    Present,
    /// Every slide, one to a page.
    Print,
    /// The slide and its buttons, for a frame in another page.
    Embed,
}

impl View {
    /// Every view.
    pub const ALL: [Self; 8] =
        [Self::Steps, Self::Practise, Self::Check, Self::Word, Self::Learn, Self::Present, Self::Print, Self::Embed];

    /// Its name in links.
    pub fn key(self) -> &'static str {
        ["steps", "practise", "check", "word", "learn", "present", "print", "embed"][self as usize]
    }

    /// The view with this [`View::key`].
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.key() == key)
    }
}
