//! Turns a trace into a deck of slides. All explanation text and all TeX are here.
//!
//! A [`Deck`] makes each [`Slide`] when it is asked for. A slide is plain data: [`Text`] made of words and [`Atom`]s,
//! the marked lines of the grammar, the working, and the type sizes at which they fit.
//!
//! ```
//! use chalkform_engine::{Options, convert};
//! use chalkform_slides::{Deck, Showing};
//! # use chalkform_testing::grammar;
//!
//! let trace = convert(&grammar("S -> a S b | a b"), &Options::default());
//! let deck = Deck::new(trace, Showing::default());
//! let titles: Vec<String> = (0..deck.len()).map(|at| deck.title(at).to_string()).collect();
//! assert!(titles.contains(&"Replace a by R₁".to_owned()));
//! ```

mod deck;
mod explain;
pub mod export;
pub mod labels;
mod layout;
pub mod learn;
mod slide;
mod stage;
mod tex;
mod text;
mod voice;

pub use deck::{Deck, Pace, Section, Showing};
pub use explain::{Explanation, fault, overflow_message, title};
pub use layout::{Staging, formula_width, frame};
pub use slide::{Alternative, Diagram, Line, Row, Sizes, Slide, Style};
pub use stage::Staged;
pub use text::{Atom, Formula, Span, Text, Token};
pub use voice::{And, Piece, SetOf, Voice};
