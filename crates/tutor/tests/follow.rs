//! Following a word, as the page sees it. `follow/carry.rs` tests that the trees are right.

use chalkform_engine::{Options, convert};
use chalkform_grammar::Form;
use chalkform_slides::{Deck, Showing, Staging};
use chalkform_testing::{grammar, random_grammar, random_plan};
use chalkform_tutor::{Picture, follow, words_to_follow};

fn deck(text: &str, target: Form) -> Deck {
    Deck::new(convert(&grammar(text), &Options { target, ..Options::default() }), Showing::default())
}

fn slide(deck: &Deck, title: &str) -> usize {
    (0..deck.len()).find(|&index| deck.title(index).to_string().starts_with(title)).unwrap()
}

/// The labels from the root on, with a star on those that are new.
fn labels(picture: &Picture) -> String {
    let labels = picture.labels.iter().map(|label| format!("{}{}", label.formula, if label.is_new { "*" } else { "" }));
    labels.collect::<Vec<_>>().join(" ")
}

#[test]
fn each_kind_of_step_marks_what_it_changes() {
    let nullable = deck("S -> A B A; A -> a A | ε; B -> b B | ε", Form::Cnf);
    let recursive = deck("S -> S a | b", Form::LeftRecursion);
    let cases = [
        (
            &nullable,
            "a",
            "Delete nullable variables from S",
            "S* A a A ε",
            "A branch that ends in ε is cut. Now: S → A.",
        ),
        (&nullable, "a", "Replace the unit productions of S", "S* a", "A chain collapses. Now: S → a."),
        (&nullable, "aba", "Break S", "S* A a R₃* B b A a", "A node is split into pairs."),
        (&nullable, "aba", "Replace a", "S A a B b A a", "This slide leaves the tree as it is."),
        (&recursive, "baa", "Remove the left", "S* b B* a B* a", "What grew to the left now grows to the right."),
    ];
    for (deck, word, title, tree, caption) in cases {
        let sight = follow(deck, word, Staging::ROOM).unwrap().at(slide(deck, title));
        assert_eq!((labels(&sight.picture.unwrap()), sight.caption.to_string()), (tree.into(), caption.into()));
    }
}

#[test]
fn the_letters_stand_still_and_every_label_is_in_the_box() {
    let (mut rng, mut drawn) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..150 {
        let deck =
            Deck::new(random_plan(&mut rng).convert_within(&random_grammar(&mut rng), 20_000), Showing::default());
        for word in words_to_follow(&deck, rng.usize(..deck.len()), 2).0 {
            let following = follow(&deck, &word, Staging::ROOM).unwrap();
            let pictures: Vec<Picture> = (0..deck.len()).filter_map(|index| following.at(index).picture).collect();
            let letters =
                |it: &Picture| it.labels.iter().filter(|it| it.is_letter).map(|it| it.centre).collect::<Vec<_>>();
            assert!(pictures.iter().all(|picture| letters(picture) == letters(&pictures[0])), "{word}");
            let is_inside = |centre: [i32; 2]| (0..2).all(|axis| (0..following.size[axis]).contains(&centre[axis]));
            assert!(pictures.iter().flat_map(|picture| &picture.labels).all(|label| is_inside(label.centre)), "{word}");
            drawn += pictures.len();
        }
    }
    assert!(drawn > 1000, "{drawn}");
}

#[test]
fn a_suggested_word_is_one_that_the_slide_rewrites() {
    let deck = deck("E -> E + T | T; T -> T * F | F; F -> ( E ) | a", Form::Gnf);
    let index = slide(&deck, "Replace (");
    let (words, are_touched) = words_to_follow(&deck, index, 3);
    assert!(are_touched && words.len() == 3 && words.iter().all(|word| word.contains('(')), "{words:?}");
    assert!(!words_to_follow(&deck, 0, 3).1);
}

#[test]
fn a_word_without_a_tree_is_told_why() {
    let deck = deck("S -> a S | ε", Form::Cnf);
    let refusal = |word: &str| follow(&deck, word, Staging::ROOM).unwrap_err().to_string();
    assert_eq!(refusal("ab"), "ab is not in the language, so it has no parse tree.");
    assert!(refusal(&"a".repeat(41)).contains("over the limit of 40"));
    let lost = follow(&deck, "ε", Staging::ROOM).unwrap().at(deck.len() - 1);
    assert_eq!((lost.picture, lost.caption.to_string()), (None, "ε has left the language, so it has no tree.".into()));
}

#[test]
fn a_long_name_at_the_side_does_not_shrink_the_tree() {
    let options = Options { target: Form::Gnf, method: chalkform_engine::Method::Compact, ..Options::default() };
    let trace = convert(&grammar("E -> E + T | T; T -> T * F | F; F -> ( E ) | a"), &options);
    let deck = Deck::new(trace, Showing::default());
    let following = follow(&deck, "a+a*a", Staging::room(1024, 768)).unwrap();
    let smallest = (0..deck.len()).map(|index| following.at(index).picture.unwrap().size).min();
    assert!(smallest >= Some(24), "{smallest:?}");
}
