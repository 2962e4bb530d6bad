//! Following a word through the slides.

use crate::{Job, Source};
use chalkform_slides::{Staging, Text};
use chalkform_tutor::{Following, follow, words_to_follow};
use serde::{Deserialize, Serialize};

const WORDS_TO_OFFER: usize = 6;

/// Draws the parse tree of a word for every slide.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Follow {
    /// The deck.
    pub source: Source,
    /// The word as typed.
    pub word: String,
    /// Where the deck is shown.
    pub staging: Staging,
}

impl Job for Follow {
    type Output = Option<Result<Following, Text>>;
    const ID: u8 = 11;

    fn run(self) -> Self::Output {
        Some(follow(&*self.source.deck()?, &self.word, self.staging))
    }
}

/// Finds short words that are worth following.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WordsToFollow {
    /// The deck.
    pub source: Source,
    /// The slide that should rewrite their trees, from 0.
    pub index: usize,
}

impl Job for WordsToFollow {
    /// The words, and whether that slide rewrites their trees.
    type Output = (Vec<String>, bool);
    const ID: u8 = 12;

    fn run(self) -> Self::Output {
        let words =
            self.source.deck().map(|deck| words_to_follow(&deck, self.index.min(deck.len() - 1), WORDS_TO_OFFER));
        words.unwrap_or_default()
    }
}
