//! Follows a word through a deck: one parse tree, which each step rewrites. That shows why the step keeps the word.

mod carry;
mod picture;
mod tree;

pub use picture::{Label, Picture};

use crate::check::words_through;
use crate::language::{Derived, derive};
use crate::sentences::word_text;
use crate::spelling::Alphabet;
use crate::word::{first_words, read};
use carry::{Carried, Carrier};
use chalkform_engine::{Reason, Step};
use chalkform_grammar::{Grammar, Production, Set, Symbol, Terminal};
use chalkform_slides::{Deck, Staging, Text, Voice, frame};
use picture::{Columns, Identity, identities};
use serde::{Deserialize, Serialize};
use tree::Node;

/// The most nodes of a tree in the given grammar.
const MOST_NODES: usize = 120;
/// The height of the box that is left to the heading and the caption, in the pixels of a slide.
const AROUND_PICTURE: u32 = 100;
/// How many words of each kind are tried for a suggestion, and the most letters of one.
const CANDIDATES: usize = 30;
const LONGEST_SUGGESTED: usize = 9;
/// Past this many letters, a longer word has to show much more to be suggested first.
const HANDY_LENGTH: usize = 4;

/// The trees of a word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Following {
    /// The word.
    pub word: Text,
    /// The width and the height of the box that the pictures are laid out in.
    pub size: [i32; 2],
    /// Each tree with the index of the slide from which on it holds. The first is that of the given grammar.
    trees: Vec<(usize, Sight)>,
}

/// What one slide shows of the word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sight {
    /// Its tree, unless the caption says why there is none.
    pub picture: Option<Picture>,
    /// What the slide does to the tree.
    pub caption: Text,
}

impl Following {
    /// The tree after the slide at `index`, with what that slide changes marked.
    pub fn at(&self, index: usize) -> Sight {
        let (changed_at, sight) = &self.trees[self.trees.partition_point(|tree| tree.0 <= index) - 1];
        if *changed_at == index { sight.clone() } else { sight.unmarked("This slide leaves the tree as it is.") }
    }

    /// The tree that the slide at `index` starts from.
    pub fn before(&self, index: usize) -> Sight {
        self.at(index.saturating_sub(1)).unmarked("What will become of this tree?")
    }
}

impl Sight {
    fn unmarked(&self, caption: &str) -> Self {
        let Some(mut picture) = self.picture.clone() else { return self.clone() };
        picture.labels.iter_mut().for_each(|label| label.is_new = false);
        picture.edges.iter_mut().for_each(|edge| edge.1 = false);
        Self { picture: Some(picture), caption: caption.into() }
    }
}

/// Carries a shortest parse of `word` through the slides of `deck`, and draws it for `staging`.
///
/// # Errors
/// A sentence, if the word cannot be read, is not in the language or has too large a tree.
pub fn follow(deck: &Deck, word: &str, staging: Staging) -> Result<Following, Text> {
    let (grammar, voice) = (deck.trace().input(), deck.voice());
    let letters = read(&Alphabet::of(&grammar), word).map_err(|error| Text::from(&*error.message))?.letters;
    let word = word_text(&Vec::from_iter(letters.iter().cloned().map(Symbol::from)), voice);
    let first = parse(&grammar, &letters).map_err(|why| voice.say(why, &[&word]))?;

    let (mut carrier, mut carried) = (Carrier::new(deck.trace()), [Carried::from(first.clone())]);
    let mut trees = vec![(0, Some(first))];
    for index in 1..deck.len() {
        carrier.advance(*deck.steps(index).end(), &mut carried);
        if trees.last().is_none_or(|last| last.1 != carried[0].tree) {
            trees.push((index, carried[0].tree.clone()));
        }
    }
    let size = [frame::WORKING_WIDTH as i32, (staging.working_height() - AROUND_PICTURE) as i32];
    let columns = Columns::new(trees.iter().filter_map(|tree| tree.1.as_ref()), size);
    let sight = |(at, (index, tree)): (usize, &(usize, Option<Node>))| {
        let Some(tree) = tree else {
            return (
                *index,
                Sight { picture: None, caption: voice.say("$ε$ has left the language, so it has no tree.", &[]) },
            );
        };
        let steps = &deck.trace().steps()[deck.steps(*index)];
        let is_renaming = steps.iter().any(|step| matches!(step.reason, Reason::Rename(_)));
        let old: Set<Identity> =
            trees[..at].last().and_then(|it| it.1.as_ref()).map(identities).into_iter().flatten().collect();
        let new: Set<Identity> =
            identities(tree).into_iter().filter(|it| at > 0 && !is_renaming && !old.contains(it)).collect();
        let picture = columns.draw(tree, &new, voice);
        let caption = match picture {
            Some(_) => caption(steps, &new, voice),
            None => "The tree is too large to draw here. Follow a shorter word.".into(),
        };
        (*index, Sight { picture, caption })
    };
    Ok(Following { word, size, trees: trees.iter().enumerate().map(sight).collect() })
}

/// Up to `most` short words whose trees the slide at `index` rewrites, as [`follow`] reads them, the best first. If
/// the slide rewrites none, they are those that the deck rewrites most often, and the flag is false.
pub fn words_to_follow(deck: &Deck, index: usize, most: usize) -> (Vec<String>, bool) {
    let grammar = deck.trace().input();
    let changed =
        deck.trace().steps()[deck.steps(index)].iter().flat_map(|step| step.removed.iter().chain(&step.focus));
    let heads = changed.map(|production| &production.head).collect();
    let is_short = |word: &Vec<Terminal>| (1..=LONGEST_SUGGESTED).contains(&word.len());
    let mut words: Set<Vec<Terminal>> = first_words(&grammar, CANDIDATES).into_iter().collect();
    words.extend(words_through(&grammar, &heads).filter(is_short).take(CANDIDATES));
    let parsed =
        words.into_iter().filter_map(|word| parse(&grammar, &word).ok().map(|tree| (word, Carried::from(tree))));
    let (words, mut carried): (Vec<_>, Vec<_>) = parsed.unzip();

    let (mut carrier, mut rewritten) = (Carrier::new(deck.trace()), vec![(false, 0usize); words.len()]);
    for slide in 1..if deck.is_small() { deck.len() } else { index + 1 } {
        let before: Vec<Option<Node>> = carried.iter().map(|it| it.tree.clone()).collect();
        carrier.advance(*deck.steps(slide).end(), &mut carried);
        for (at, _) in carried.iter().enumerate().filter(|(at, it)| it.tree != before[*at]) {
            rewritten[at] = (rewritten[at].0 || slide == index, rewritten[at].1 + 1);
        }
    }
    let is_touched = rewritten.iter().any(|it| it.0);
    let mut ranked: Vec<usize> = (0..words.len()).filter(|&at| rewritten[at].0 == is_touched).collect();
    let merit = |at: usize| 100 * rewritten[at].1 / (HANDY_LENGTH + words[at].len().max(HANDY_LENGTH));
    ranked.sort_by_key(|&at| (!is_short(&words[at]), usize::MAX - merit(at), words[at].len()));
    let alphabet = Alphabet::of(&grammar);
    let spelled = ranked.into_iter().filter_map(|at| alphabet.spell_readably(&words[at]));
    (spelled.filter(|text| !text.is_empty()).take(most).collect(), is_touched)
}

/// A smallest tree of `word`, or a template for why there is none.
fn parse(grammar: &Grammar, word: &[Terminal]) -> Result<Node, &'static str> {
    match derive(grammar, word) {
        Derived::No => Err("{} is not in the language, so it has no parse tree."),
        Derived::By(productions) if productions.iter().map(|it| it.body.len().max(1)).sum::<usize>() < MOST_NODES => {
            Ok(Node::derived(&grammar.start().clone().into(), &mut productions.iter()))
        }
        _ => Err("The parse tree of {} is too large to follow. Try a shorter word."),
    }
}

fn caption(steps: &[Step], new: &Set<Identity>, voice: Voice) -> Text {
    let what = match steps.last().map(|step| &step.reason) {
        _ if steps.iter().any(|step| matches!(step.reason, Reason::Rename(_))) => "Only the names change.",
        _ if steps.len() > 1 => "The phase rewrites the tree.",
        Some(Reason::Input) => "Its tree in the given grammar.",
        Some(Reason::NewStart(_)) => "A new root goes on top.",
        Some(Reason::DeleteNullable { .. } | Reason::DropEpsilon { .. } | Reason::RemoveEpsilon { .. }) => {
            "A branch that ends in $ε$ is cut."
        }
        Some(Reason::ReplaceUnits { .. } | Reason::RemoveUnit { .. }) => "A chain collapses.",
        Some(Reason::ReplaceTerminals { .. }) => "A letter gets its own node.",
        Some(Reason::Break { .. }) => "A node is split into pairs.",
        Some(Reason::Substitute { .. }) => "A first child gives way to its children.",
        Some(Reason::RemoveLeftRecursion { new: Some(added), .. })
            if new.iter().all(|(production, ..)| production.head != *added || production.is_epsilon()) =>
        {
            "The new variable joins, and ends in $ε$."
        }
        Some(Reason::RemoveLeftRecursion { .. }) => "What grew to the left now grows to the right.",
        _ => "The lowest first child comes to the top.",
    };
    let used: Set<Production> = new.iter().map(|identity| identity.0.clone()).collect();
    match Vec::from_iter(used).as_slice() {
        [only] if only.body.len() <= 5 => voice.say(what, &[]).then(voice.say("Now: {}.", &[only])),
        _ => voice.say(what, &[]),
    }
}
