//! The sentences of a slide are true of the grammar beside them, and use no word before it is explained.

use chalkform_engine::{Empty, Method, Options, Plan, Reason, Schema, convert};
use chalkform_grammar::{Form, has_epsilon};
use chalkform_slides::{Deck, Pace, Row, Showing, Staging, Style};
use chalkform_testing::{grammar, random_grammar, random_plan};
use fastrand::Rng;

const NULLABLE: &str = "S -> A B A; A -> a A | ε; B -> b B | ε";

fn deck(text: &str, method: Method, target: Form, showing: Showing) -> Deck {
    Deck::new(convert(&grammar(text), &Options { method, target, ..Options::default() }), showing)
}

fn rows(working: &[Row]) -> String {
    let row = |row: &Row| match row {
        Row::Heading(text) | Row::Line(text) => format!("{text}\n"),
        Row::Pair(left, right) => format!("{left} {right}\n"),
        Row::Diagram(diagram) => format!("{}\n", diagram.description),
    };
    working.iter().map(row).collect()
}

fn said(deck: &Deck, index: usize) -> String {
    let explanation = deck.explanation(index);
    format!("{}\n{}\n{}\n{}", deck.heading(index), deck.title(index), explanation.why, rows(&explanation.working))
}

fn all_said(deck: &Deck) -> String {
    (0..deck.len()).map(|index| said(deck, index)).collect()
}

/// Small decks of every course and both paces, in the usual words.
fn random_decks() -> impl Iterator<Item = Deck> {
    let mut rng = Rng::with_seed(15);
    let decks = (0..900).map(move |round| {
        let mut plan: Plan = random_plan(&mut rng);
        for convention in
            chalkform_engine::Convention::ALL.iter().filter(|it| it.topic == chalkform_engine::Topic::Words)
        {
            let usual = convention.value(&Plan::default().conventions());
            plan.change(convention, &usual).unwrap();
        }
        let pace = if round % 4 == 0 { Pace::Phase } else { Pace::Step };
        Deck::new(plan.convert_within(&random_grammar(&mut rng), 20_000), Showing { pace, ask: true })
    });
    decks.filter(|deck| deck.trace().overflow().is_none())
}

#[test]
fn no_slide_denies_an_epsilon_production_that_it_shows() {
    let denials = [
        "Every body starts with a terminal",
        "Every production already starts",
        "free of ε-productions",
        "free of null productions",
        "✓ Only A → BC and A → a\n",
        "✓ A terminal, then only variables\n",
        "✓ No ε-productions\n",
        "✓ No null productions\n",
        "No body is ε",
    ];
    for deck in random_decks() {
        for index in 0..deck.len() {
            let (shown, said) = (deck.trace().grammar_after(*deck.steps(index).end()), said(&deck, index));
            let has_one = shown.productions().iter().any(|production| production.is_epsilon());
            assert!(!has_one || !denials.iter().any(|denial| said.contains(denial)), "{said}");
        }
    }
}

#[test]
fn the_goal_is_what_the_result_reaches() {
    for deck in random_decks() {
        let (goal, trace) = (deck.explanation(0).why.to_string(), deck.trace());
        let [had, has] = [trace.input(), trace.result()].map(|grammar| has_epsilon(&grammar));
        assert_eq!(goal.contains("the same language"), had == has, "{goal}");
        let bans_epsilon = matches!(trace.options().target, Form::Cnf | Form::Gnf | Form::Epsilon | Form::Simplify);
        assert_eq!(goal.contains("the start symbol alone may have"), has && bans_epsilon, "{goal}");
        assert!(bans_epsilon || !all_said(&deck).contains("it alone may keep"));
    }
}

#[test]
fn a_word_is_explained_where_it_first_stands() {
    let explained = [
        ("bod", &["the head and"][..]),
        ("variant", &["variant: ", "variants: "]),
        ("vanish", &["or can vanish, if"]),
        ("CNF", &["Chomsky normal form"]),
        ("GNF", &["Greibach normal form"]),
        ("go up", &["goes up unless"]),
        ("goes up", &["goes up unless"]),
        ("going up", &["goes up unless"]),
    ];
    for deck in random_decks() {
        let task = |index: usize| deck.explanation(index).task.unwrap_or_default().to_string();
        let screens: Vec<String> = (0..deck.len()).flat_map(|index| [task(index), said(&deck, index)]).collect();
        for (word, explanations) in explained {
            let first = screens.iter().find(|screen| screen.contains(word));
            assert!(first.is_none_or(|screen| explanations.iter().any(|it| screen.contains(it))), "{word}: {first:?}");
        }
    }
}

#[test]
fn a_phase_is_named_for_what_it_does_and_a_chain_set_has_one_value() {
    for deck in random_decks().filter(|deck| deck.len() == deck.trace().steps().len()) {
        let (steps, mut chain_sets) = (deck.trace().steps(), String::new());
        let removes = steps.iter().any(|step| matches!(step.reason, Reason::RemoveLeftRecursion { .. }));
        assert_eq!(all_said(&deck).contains("Remove left recursion"), removes);
        for (index, step) in steps.iter().enumerate() {
            let said = said(&deck, index);
            if let Reason::FindChains(_) = step.reason {
                chain_sets = said;
            } else if let Some(line) = said.lines().find_map(|line| line.strip_prefix("Chain set of ")) {
                assert!(chain_sets.contains(line), "{line} after {chain_sets}");
            }
        }
    }
}

#[test]
fn the_working_gives_the_origin_of_every_added_body() {
    for deck in random_decks().filter(|deck| deck.len() == deck.trace().steps().len()) {
        for (index, step) in deck.trace().steps().iter().enumerate().filter(|(_, step)| step.added.len() < 8) {
            // These show it in the grammar, by the lit part or by the schema.
            if matches!(step.reason, Reason::Substitute { .. } | Reason::RemoveLeftRecursion { .. } | Reason::Rename(_))
            {
                continue;
            }
            let working = rows(&deck.explanation(index).working);
            for body in step.added.iter().map(|production| deck.voice().body(&production.body).to_string()) {
                assert!(working.contains(&body) || working.contains(" more"), "{body} in {}", said(&deck, index));
            }
        }
    }
}

#[test]
fn corner_cases_get_sentences_of_their_own() {
    use {Form::*, Method::*};
    let cases = [
        ("S -> a S a | a S b | ε", Textbook, Gnf, "aSa has a after the first place"),
        ("S -> A | a", Lecture, Unit, "S can turn into A, which has no productions, so nothing is added."),
        ("S -> S | a", Lecture, Unit, "S → S is a unit production: its body is a single variable."),
        ("S -> a S | ε", Textbook, Epsilon, "No null production is left but"),
        ("S -> S a | b", Lecture, LeftRecursion, "In one or more steps, S can derive"),
        (NULLABLE, Lecture, Cnf, "S → BA delete first A, since A → ε"),
        (NULLABLE, Lecture, Cnf, "S → ε not added, as the aim is to have no body ε"),
        (NULLABLE, Lecture, Cnf, "S ⇒ ABA ⇒* ε"),
        (NULLABLE, Lecture, Cnf, "The plan\n1. Remove ε-productions\n2. Remove unit productions\n"),
        ("S -> A A | 0; A -> S S | 1", Lecture, Gnf, "A → Aα₁ ∣ Aα₂ ∣ ⋯\nA → β₁ ∣ β₂ ∣ ⋯"),
        ("S -> A | a; A -> S | b", Lecture, Unit, "as this phase found them"),
        ("S -> A S a | b; A -> a | ε", Lecture, LeftRecursion, "hides behind variables that derive ε"),
        ("S -> A | a; A -> S | b", Lecture, LeftRecursion, "derive just itself, in a cycle"),
        ("S -> A A | 0; A -> S S | 1", Lecture, Gnf, "Here i = 2 for A and j = 1 for S."),
    ];
    for (text, method, target, sentence) in cases {
        let said = all_said(&deck(text, method, target, Showing::default()));
        assert!(said.contains(sentence), "{sentence} in {said}");
    }
}

#[test]
fn only_the_schema_without_epsilon_is_the_lemma() {
    for target in [Form::LeftRecursion, Form::Gnf] {
        let options = Options { method: Method::Textbook, target, empty: Some(Empty::Keep), ..Options::default() };
        let deck = Deck::new(convert(&grammar("S -> S a | b"), &options), Showing::default());
        let is_lemma =
            |reason: &Reason| matches!(reason, Reason::RemoveLeftRecursion { schema: Schema::WithoutEpsilon, .. });
        assert_eq!(deck.trace().steps().iter().any(|step| is_lemma(&step.reason)), target == Form::Gnf);
        assert_eq!(all_said(&deck).contains("Lemma II"), target == Form::Gnf);
    }
}

#[test]
fn a_phase_keeps_its_working_and_a_question_shows_its_givens() {
    let by_phase = deck(NULLABLE, Method::Lecture, Form::Cnf, Showing { pace: Pace::Phase, ask: false });
    assert!(said(&by_phase, 1).contains("Nullable: {A, B, S}") && said(&by_phase, 1).contains("A → aA gives A → a"));

    let givens = |text: &str, target: Form, task: &str| {
        let deck = deck(text, Method::Lecture, target, Showing { ask: true, ..Showing::default() });
        let mut questions = (0..deck.len()).map(|index| deck.staged(Staging::ROOM).slide(index, 0));
        rows(&questions.find(|slide| slide.is_question && slide.title.to_string().contains(task)).unwrap().working)
    };
    assert_eq!(
        givens(NULLABLE, Form::Cnf, "Which variables are nullable"),
        "A variable is nullable if it derives ε.\n"
    );
    assert_eq!(givens(NULLABLE, Form::Cnf, "what does S → ABA give"), "Nullable: {A, B, S}\n");
    assert_eq!(givens(NULLABLE, Form::Cnf, "What replaces"), "Chain set of S: {S, A, B}\n");
    assert_eq!(givens("S -> A A | 0; A -> S S | 1", Form::Gnf, "a lower variable"), "From lowest to highest\nS < A\n");
}

#[test]
fn a_question_points_at_the_unit_productions_and_not_at_what_they_pass_on() {
    let deck = deck("S -> A | b; A -> a", Method::Lecture, Form::Unit, Showing { ask: true, ..Showing::default() });
    let question = deck.staged(Staging::ROOM).slide(2, 0);
    let marked = question.lines.iter().flat_map(|line| &line.alternatives).filter(|it| it.style != Style::Plain);
    assert_eq!(marked.map(|it| it.body.to_string()).collect::<Vec<_>>(), ["A"]);
}
