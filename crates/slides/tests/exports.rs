//! The text of the exports. `crates/cli/tests/exports.rs` compiles the TeX.

use chalkform_engine::{Options, convert};
use chalkform_grammar::{Form, Grammar, Name, Production, Symbol, Terminal};
use chalkform_slides::export::{beamer, html, latex, markdown, markdown_notice, renaming_notice};
use chalkform_slides::{Atom, Deck, Pace, Showing};
use chalkform_testing::{grammar, variable};
use katex::{KatexContext, Settings, render_to_string};

fn deck(grammar: &Grammar, target: Form, showing: Showing) -> Deck {
    Deck::new(convert(grammar, &Options { target, ..Options::default() }), showing)
}

fn small(showing: Showing) -> Deck {
    deck(&grammar("S -> a S | A; A -> b | ε"), Form::Unit, showing)
}

/// The deck of S → `terminal` A and A → a, which has nothing to do.
fn showing_terminal(terminal: &str) -> Deck {
    let odd = Production::new(variable("S"), [Terminal::new(terminal).into(), variable("A").into()]);
    let productions = [odd, grammar("A -> a").productions()[0].clone()];
    deck(&Grammar::new(variable("S"), productions), Form::Unit, Showing::default())
}

fn body(document: &str) -> &str {
    document.split_once("\\begin{document}\n").unwrap().1
}

/// Bodies of three variables, each of which is broken in a step of its own.
fn many_steps(count: usize) -> Grammar {
    let lines = (0..count).map(|at| format!("A_{at} -> A_{0} A_{0} A_{0} | a", (at + 1) % count));
    grammar(&lines.collect::<Vec<_>>().join("\n"))
}

#[test]
fn a_small_deck() {
    let deck = small(Showing::default());
    insta::assert_snapshot!("markdown", markdown(&deck).unwrap());
    insta::assert_snapshot!("latex", body(&latex(&deck).unwrap()));
    insta::assert_snapshot!("beamer", body(&beamer(&deck).unwrap()));
}

#[test]
fn frames_follow_the_pace_and_ask_the_room() {
    let frames = |pace, ask| beamer(&small(Showing { pace, ask })).unwrap().matches(r"\begin{frame}").count();
    assert_eq!([frames(Pace::Step, false), frames(Pace::Step, true)], [4, 6]);
    assert_eq!([frames(Pace::Phase, false), frames(Pace::Phase, true)], [3, 4]);
}

#[test]
fn a_terminal_stays_text_in_markdown() {
    let cases = [
        ("<img src=x>", "`<img␣src=x>`"),
        ("$", "`$`"),
        ("a`b", "`` a`b ``"),
        ("``", "``` `` ```"),
        ("a|b", "`a`&#124;`b`"),
        ("|", "`'`&#124;`'`"),
        ("[a](b)", "`[a](b)`"),
        ("\\", "`\\`"),
        ("\n#", "`\\n#`"),
        ("ε", "`'ε'`"),
    ];
    for (terminal, written) in cases {
        let document = markdown(&showing_terminal(terminal)).unwrap();
        let row = document.lines().find(|line| line.starts_with("| $S")).unwrap();
        assert_eq!(row, format!(r"| $S \to$ {written} $A$ |"));
    }
}

#[test]
fn markdown_stays_within_what_github_typesets_or_says_that_it_does_not() {
    let cost =
        |document: &str| document.split('$').skip(1).step_by(2).map(|tex| 1 + tex.matches('{').count()).sum::<usize>();
    for text in ["S -> A B A; A -> a A | ε; B -> b B | ε", "E -> E + T | T; T -> T * F | F; F -> ( E ) | a"] {
        let document = markdown(&deck(&grammar(text), Form::Gnf, Showing::default())).unwrap();
        assert!(cost(&document) <= 2000 && markdown_notice(&document).is_none(), "{}", cost(&document));
        assert!(!document.contains("lists only what it changes") && !document.contains(r"\boxed"));
    }
    let document = |count| markdown(&deck(&many_steps(count), Form::Cnf, Showing::default())).unwrap();
    assert!(document(30).contains("lists only what it changes") && cost(&document(30)) <= 2000);
    let notice = markdown_notice(&document(190)).unwrap();
    assert!(document(190).contains(&notice) && notice.contains(&format!("count as {}", cost(&document(190)))));
}

#[test]
fn katex_takes_every_formula_of_the_markdown() {
    let (context, settings) = (KatexContext::default(), Settings::default());
    let given =
        grammar("S -> S * S' | [ <a> ] | if S = A_10 | ε; S' -> S / b | B_a; <a> -> , | a; A_10 -> b; B_a -> ( )");
    for preset in chalkform_engine::Preset::all() {
        let mut plan = chalkform_engine::Plan::from(Options { target: Form::Gnf, ..Options::default() });
        plan.follow(preset);
        let document = markdown(&Deck::new(plan.convert(&given), Showing::default())).unwrap();
        for tex in document.split('$').skip(1).step_by(2).collect::<chalkform_grammar::Set<_>>() {
            assert!(render_to_string(&context, tex, &settings).is_ok() && tex.trim() == tex, "{tex}");
        }
    }
}

#[test]
fn markdown_mathematics_holds_nothing_that_markdown_would_act_on() {
    let document = markdown(&deck(&grammar("S -> S * S | [ S ] | if S | ε"), Form::Gnf, Showing::default())).unwrap();
    let formulas: Vec<&str> = document.split('$').skip(1).step_by(2).collect();
    assert!(formulas.iter().any(|formula| formula.contains(r"\ast")));
    for formula in formulas {
        assert!(!formula.contains(['*', '[', ']', '<', '>', '|', '`']) && !formula.contains("}_"), "{formula}");
        assert!(formula.split('\\').skip(1).all(|rest| rest.starts_with(|c: char| c.is_alphabetic() || c == ' ')));
    }
}

#[test]
fn a_character_without_a_glyph_is_named_in_latex() {
    let cases = [
        ("中", r"\Literal{\Codepoint{4E2D}}"),
        ("😀", r"\Literal{\Codepoint{1F600}}"),
        ("é", r"\Literal{é}"),
        ("e\u{301}", r"\Literal{\'{e}}"),
        ("δ", r"\Literal{\ensuremath{\delta}}"),
        ("ε", r"\Literal{{'}\ensuremath{\varepsilon}{'}}"),
        (r"\input{x}", r"\Literal{\textbackslash{}input\{x\}}"),
    ];
    for (terminal, written) in cases {
        assert!(latex(&showing_terminal(terminal)).unwrap().contains(written), "{terminal}");
    }
}

#[test]
fn katex_takes_every_atom() {
    let (context, settings) = (KatexContext::default(), Settings::default());
    let codes = (0..0x530).chain(0x1d00..0x2c00).chain([0x4e2d, 0xe000, 0xfe0f, 0xfffd, 0x1d538, 0x1f600, 0x10ffff]);
    let signs = "→⇒|∣=<>≤≥∈{}∅⋯ ελ+-".chars().map(Atom::Sign);
    let symbols = codes.filter_map(char::from_u32).flat_map(|c| {
        let names = [format!("{c}'"), format!("A_{c}"), format!("ab{c}"), format!("<{c}a-b{c} A₁>")];
        let terminals = [format!("{c}"), format!("a{c}{c}")].map(|text| Atom::from(&Terminal::new(&text)));
        names.into_iter().filter_map(|name| Name::parse(&name)).map(Atom::Variable).chain(terminals)
    });
    let refused = signs.chain(symbols).map(|atom| atom.tex());
    let refused: Vec<String> = refused.filter(|tex| render_to_string(&context, tex, &settings).is_err()).collect();
    assert!(refused.is_empty(), "{refused:?}");
}

#[test]
fn a_large_deck_lists_only_its_changes() {
    for pace in [Pace::Step, Pace::Phase] {
        let deck = deck(&many_steps(1200), Form::Cnf, Showing { pace, ask: false });
        let article = latex(&deck).unwrap();
        assert_eq!(body(&article).matches(r"\Removed{{A").count(), 1200);
        // The input has two productions for each variable, and the result three.
        assert_eq!(body(&article).matches(r"\Kept{").count(), 5 * 1200);
        assert!(markdown(&deck).unwrap().contains("a step lists only what it changes"));
    }
}

#[test]
fn a_deck_that_is_too_large_is_refused_with_its_limit() {
    let refusal = |count, pace| beamer(&deck(&many_steps(count), Form::Cnf, Showing { pace, ask: false })).err();
    assert!(refusal(1200, Pace::Step).unwrap().contains("1,000 frames"));
    assert!(refusal(6000, Pace::Phase).unwrap().contains("20,000 productions"));
    assert_eq!(refusal(1200, Pace::Phase), None);

    // Each of a thousand variants repeats a long terminal.
    let mut text = format!("S -> {} A_0 A_1 A_2 A_3 A_4 A_5 A_6 A_7 A_8 A_9", "x".repeat(5000));
    text.extend((0..10).map(|at| format!("; A_{at} -> a | ε")));
    let deck = deck(&grammar(&text), Form::Epsilon, Showing::default());
    for export in [beamer, latex, markdown] {
        assert!(export(&deck).unwrap_err().contains("4,000,000 characters"));
    }
}

#[test]
fn the_notice_names_every_change() {
    let terminal = |text| Symbol::from(Terminal::new(text));
    let renamed = [(variable("R_1").into(), variable("R").into()), (terminal("if"), terminal("i"))];
    assert_eq!(renaming_notice(&[]), "");
    assert!(renaming_notice(&renamed[..1]).ends_with(", so R₁ is now R."));
    assert!(renaming_notice(&renamed).ends_with(", so R₁ is now R and “if” is now “i”."));
}

#[test]
fn a_web_page_has_every_part_and_keeps_text_as_text() {
    let set = |atom: &Atom| chalkform_typeset::typeset(&atom.tex());
    let asking = small(Showing { ask: true, ..Showing::default() });
    let parts: usize = (0..asking.len()).map(|index| asking.slide(index, 0).parts).sum();
    assert!(parts > asking.len());
    assert_eq!(html::document(&asking, &set).unwrap().matches(r#"<div class="frame""#).count(), parts);

    let odd = showing_terminal("<img src=x>");
    for typesetter in [&set as html::Typesetter, &|_| None] {
        assert!(!html::document(&odd, typesetter).unwrap().contains("<img"));
    }
}

#[test]
fn a_web_page_of_too_many_slides_is_refused() {
    let lines: Vec<String> = (0..1100).map(|at| format!("A_{at} -> a b A_{} | a", (at + 1) % 1100)).collect();
    let long = deck(&grammar(&lines.join(";")), Form::Cnf, Showing::default());
    assert!(html::document(&long, &|_| None).unwrap_err().contains("limit of 1,000 screens"));
}
