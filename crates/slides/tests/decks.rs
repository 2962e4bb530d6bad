//! The text of whole decks, and what holds of every slide.

use chalkform_engine::{Empty, Method, Options, convert};
use chalkform_grammar::Form;
use chalkform_slides::{Deck, Pace, Showing, Slide, Staging, Style, export};
use chalkform_testing::{grammar, random_grammar, random_plan};
use fastrand::Rng;

fn deck(text: &str, method: Method, target: Form) -> Deck {
    Deck::new(convert(&grammar(text), &Options { method, target, ..Options::default() }), Showing::default())
}

fn marked(slides: &[Slide], style: Style) -> usize {
    let alternatives = slides.iter().flat_map(|slide| &slide.lines).flat_map(|line| &line.alternatives);
    alternatives.filter(|alternative| alternative.style == style).count()
}

#[test]
fn whole_decks() {
    use {Form::*, Method::*};
    let optional: String = (0..20).map(|i| format!("; A_{i} -> a | ε")).collect();
    let too_many = format!("S ->{}{optional}", (0..20).map(|i| format!(" A_{i}")).collect::<String>());
    let decks = [
        ("lecture_cnf", "S -> A B C | B a B; A -> a A | B a C; B -> b B b | a | D; C -> C A; D -> ε", Lecture, Cnf),
        ("lecture_gnf", "S -> A A | 0; A -> S S | 1", Lecture, Gnf),
        ("empty_language", "S -> a S | A b", Lecture, Cnf),
        ("only_epsilon_dropped", "S -> A A; A -> ε", Lecture, Gnf),
        ("only_epsilon_kept", "S -> S S | ε", Textbook, Cnf),
        ("already_in_form", "S -> A A | a; A -> a", Lecture, Cnf),
        ("cycles", "S -> A | a; A -> S | A A | ε", Lecture, Simplify),
        ("names_in_use", "S -> S R_1 | a B; R_1 -> r; B -> b", Lecture, Gnf),
        ("hidden_left_recursion", "S -> B S a | b; B -> c | ε", Lecture, LeftRecursion),
        ("textbook_gnf", "S -> A B; A -> S A | a; B -> b", Textbook, Gnf),
        ("textbook_short_way", "S -> a S b | a b", Textbook, Gnf),
        ("textbook_left_recursion", "A -> B a | b; B -> B c | A d | e", Textbook, LeftRecursion),
        ("sipser_cnf", "S -> A S A | a B; A -> B | S; B -> b | ε", Sipser, Cnf),
        ("chains_cnf", "S -> A; A -> a A b | ε", Chains, Cnf),
        ("compact_gnf", "S -> S a | b", Compact, Gnf),
        ("compact_left_recursion", "A -> B a | b; B -> B c | A d | e", Compact, LeftRecursion),
        ("sipser_unit_cycle", "S -> A | a; A -> B; B -> A | S", Sipser, Unit),
        ("sipser_still_nullable", "S -> A B; A -> B | ε; B -> A | ε | b", Sipser, Epsilon),
        ("compact_no_base", "S -> S a", Compact, LeftRecursion),
        ("over_the_limit", &too_many, Lecture, Cnf),
    ];
    for (name, text, method, target) in decks {
        insta::assert_snapshot!(name, export::steps(&deck(text, method, target)));
    }
}

#[test]
fn every_slide_has_its_words_and_shows_all_changes() {
    let mut rng = Rng::with_seed(1);
    for round in 0..600 {
        let (method, target) = (Method::ALL[round % 5], Form::ALL[round % 7]);
        let empty = Some([Empty::Keep, Empty::Drop][rng.usize(..2)]);
        let options = Options { method, target, empty, keep_useless: rng.u8(..4) == 0, ..Options::default() };
        let showing = Showing { pace: [Pace::Step, Pace::Phase][rng.usize(..4) / 3], ask: rng.bool() };
        let plan = if round < 350 { options.into() } else { random_plan(&mut rng) };
        let deck = Deck::new(plan.convert(&random_grammar(&mut rng)), showing);
        for index in (0..deck.len()).filter(|_| deck.is_small()) {
            let staging = [Staging::default(), Staging::ROOM, Staging::room(1024, 768)][round % 3];
            let mut parts = deck.staged(staging).parts(index, 0..=usize::MAX);
            assert_eq!(parts.len(), parts[0].parts);
            assert!(parts.iter().all(|part| !part.title.0.is_empty() && !part.why.0.is_empty()), "{:?}", parts[0]);
            let questions: Vec<Slide> = parts.extract_if(.., |part| part.is_question).collect();
            assert_eq!(marked(&questions, Style::Added), 0);
            // A grammar with fewer parts than its working shows its last part again.
            parts.dedup_by(|next, one| next.lines == one.lines);
            let whole = [Slide { lines: deck.lines(index), ..Slide::default() }];
            for style in [Style::Added, Style::Removed] {
                assert_eq!(marked(&parts, style), marked(&whole, style), "{}", parts[0].title);
            }
        }
    }
}

#[test]
fn a_large_grammar_folds_what_is_unchanged_and_shows_its_result_whole() {
    let lines: String = (0..60).map(|i| format!("A_{i} -> a A_{} A_0 | a\n", (i + 1) % 60)).collect();
    let deck = deck(&lines, Method::Lecture, Form::Cnf);
    let step = deck.slide(deck.len() - 2, 0);
    assert_eq!((step.parts, marked(std::slice::from_ref(&step), Style::Added)), (1, 2));
    assert!(step.folded.unwrap().to_string().ends_with("unchanged productions are folded away"));
    let result = deck.parts(deck.len() - 1, 0..=usize::MAX);
    assert!(result.len() > 1);
    assert_eq!(marked(&result, Style::Plain), deck.trace().result().productions().len());
}

#[test]
fn the_substituted_part_is_lit() {
    let deck = deck("S -> A A | 0; A -> S S | 1", Method::Lecture, Form::Gnf);
    let index = (0..deck.len()).find(|&index| deck.title(index).to_string() == "Substitute S in A → SS").unwrap();
    let lit =
        |body: &chalkform_slides::Formula| body.0.iter().map(|t| if t.lit { '^' } else { '.' }).collect::<String>();
    let line = &deck.lines(index)[1];
    let shown: Vec<String> = line.alternatives.iter().map(|one| format!("{} {}", one.body, lit(&one.body))).collect();
    assert_eq!(shown, ["SS ..", "AAS ^^.", "0S ^.", "1 ."]);
}

#[test]
fn a_name_inside_a_bracketed_one_is_set_as_it_is_outside() {
    let tex = |name: &str| chalkform_slides::Atom::Variable(chalkform_grammar::Name::parse(name).unwrap()).tex();
    for name in ["T_{+}", "T_a", "X₁", "A'"] {
        assert!(tex(&format!("<E/{name}>")).contains(&tex(name)), "{name}");
    }
}

#[test]
fn every_preset_has_its_own_description() {
    let titles = chalkform_engine::Preset::all().map(|preset| chalkform_slides::labels::preset(preset).title);
    assert_eq!(titles.collect::<chalkform_grammar::Set<_>>().len(), chalkform_engine::Preset::all().count());
}
