//! The exports of `chalkform convert`. The TeX is compiled with pdflatex, and the PDFs stay in `target/tmp/exports`.

use chalkform_engine::Method;
use chalkform_grammar::Form;
use chalkform_homework::{Assignment, Setter, Task};
use chalkform_slides::learn::examples;
use chalkform_tutor::Level;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::sync::Mutex;

const NO_PDFLATEX: &str = "pdflatex cannot be run. On Debian, install texlive-latex-base, \
                           texlive-latex-recommended, texlive-pictures and lmodern";

/// Every character that TeX acts on, accents, other scripts, control characters and very long symbols.
const AWKWARD: &str = r#"@'<S_#$%&{}\\^~>' -> "_#$%&" <Größe é> "{}\\^~" | <Größe é> <中 文>
<Größe é> -> "ñé" Ω | "😀" | ε
<中 文> -> <中 文> "привет" | "\u{1}\t" | "ε"
Ω -> "δ≠✓" | "!`--<<,," | "a_terminal_that_is_far_too_long_to_fit_on_one_line_of_a_slide_or_even_of_a_page"
"#;

fn convert(grammar: &str, arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chalkform"));
    command.args(["convert", "-"]).args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A usage error ends the command before it reads.
    let _ = child.stdin.take().unwrap().write_all(grammar.as_bytes());
    child.wait_with_output().unwrap()
}

fn printed(grammar: &str, arguments: &[&str]) -> String {
    let output = convert(grammar, arguments);
    assert!(output.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn refused(grammar: &str, arguments: &[&str], status: i32) -> String {
    let output = convert(grammar, arguments);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(status), 0), "{arguments:?}");
    String::from_utf8(output.stderr).unwrap()
}

/// The lines of pdflatex's log that tell of an error, of a lost character or, if it `must_fit`, of a bad fit.
fn complaints(name: &str, source: &str, must_fit: bool) -> Vec<String> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("exports");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(format!("{name}.tex")), source).unwrap();
    let arguments = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", name];
    let output = Command::new("pdflatex").args(arguments).current_dir(&folder).output().expect(NO_PDFLATEX);
    let log = std::fs::read(folder.join(format!("{name}.log"))).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(!log.contains(".sty' not found") && !log.contains(".cls' not found"), "{NO_PDFLATEX}");
    let starts: &[&str] = if must_fit { &["!", "Missing char", "Overfull", "Shrunk"] } else { &["!", "Missing char"] };
    let found = log.lines().filter(|line| starts.iter().any(|start| line.starts_with(start)));
    let failure = (!output.status.success()).then_some("pdflatex failed");
    found.chain(failure).map(|line| format!("{name}: {line}")).collect()
}

/// Compiles the documents side by side.
fn assert_compile(documents: Vec<(String, String)>, must_fit: bool) {
    let (queue, found) = (Mutex::new(documents.into_iter()), Mutex::new(Vec::new()));
    let next = || queue.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some((name, source)) = next() {
                    let complaints = complaints(&name, &source, must_fit);
                    found.lock().unwrap().extend(complaints);
                }
            });
        }
    });
    let found = found.into_inner().unwrap();
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_examples_compile_and_fit() {
    let mut documents = Vec::new();
    for example in examples() {
        let options = &example.options;
        let mut arguments = vec!["--to", options.target.key(), "--method", options.method.key()];
        arguments.extend(options.empty.iter().flat_map(|empty| ["--empty", empty.key()]));
        arguments.extend(options.keep_useless.then_some("--keep-useless"));
        for format in ["beamer", "latex"] {
            let source = printed(&example.grammar, &[&arguments[..], &["--format", format]].concat());
            documents.push((format!("{}-{format}", example.key), source));
        }
    }
    assert_compile(documents, true);
}

#[test]
fn questions_and_phases_compile_and_fit() {
    let slides = |pace| printed(&examples()[0].grammar, &["--format", "beamer", "--ask", "--pace", pace]);
    assert_compile(["step", "phase"].map(|pace| (format!("ask-{pace}"), slides(pace))).into(), true);
}

#[test]
fn a_deck_that_folds_its_grammar_compiles_and_fits() {
    let source = printed("E -> E+T | T\nT -> T*F | F\nF -> (E) | a", &["--to", "gnf", "--format", "beamer"]);
    assert!(source.contains("\\Folded{1"));
    assert_compile(vec![("folded".into(), source)], true);
}

#[test]
fn awkward_names_compile_by_every_method() {
    let mut documents = Vec::new();
    for method in Method::ALL.map(Method::key) {
        for format in ["beamer", "latex"] {
            let source = printed(AWKWARD, &["--method", method, "--format", format]);
            assert!(source.contains(r"\Codepoint{1F600}") && source.contains(r"\_\#\$\%\&"));
            assert!(source.contains(r"\Upright{\$}") && source.contains(r"\Upright{\textbackslash{}}"));
            documents.push((format!("awkward-{method}-{format}"), source));
        }
    }
    assert_compile(documents, false);
}

#[test]
fn every_character_of_the_alphabets_and_signs_compiles() {
    let codes = (0x20..0x400).chain(0x2010..0x2300).chain(0x2700..0x2720).filter_map(char::from_u32);
    let bodies: Vec<String> = codes.map(|c| format!("\"a\\u{{{:x}}}\"", u32::from(c))).collect();
    let source = printed(&format!("S -> {}", bodies.join(" | ")), &["--to", "unit", "--format", "latex"]);
    assert!(source.contains("aé") && source.contains(r"\Codepoint{22FF}"));
    assert_compile(vec![("characters".into(), source)], true);
}

#[test]
fn a_step_gives_the_grammar_of_its_slide() {
    let at = |arguments: &[&str]| printed("S -> aSb | c", &[&["--format", "grammar"], arguments].concat());
    let steps = printed("S -> aSb | c", &[]);
    let number = steps.lines().find_map(|line| line.strip_suffix(". Replace a by R₁")).unwrap();
    assert_eq!(at(&["--step", "1"]), "S -> a S b | c\n");
    assert_eq!(at(&["--step", number]), "S -> R_1 S b | c\nR_1 -> a\n");
    assert_eq!(at(&["--step", "5", "--pace", "phase"]), "S -> R_1 S R_2 | c\nR_1 -> a\nR_2 -> b\n");
}

#[test]
fn a_step_that_makes_no_sense_is_refused() {
    for slide in ["0", "4"] {
        let message = refused("S -> a", &["--format", "grammar", "--step", slide], 2);
        assert!(message.contains(&format!("there is no slide {slide}; they run from 1 to 3")), "{message}");
    }
    assert!(refused("S -> a", &["--format", "latex", "--step", "1"], 2).contains("--step goes with"));
}

#[test]
fn jflap_says_which_names_changed() {
    let changed = convert("S -> aS | b", &["--format", "jflap"]);
    assert!(String::from_utf8(changed.stdout).unwrap().contains("<right>RS</right>"));
    assert!(String::from_utf8(changed.stderr).unwrap().contains("R₁ is now R."));
    let given = convert("S -> aS | b", &["--format", "jflap", "--step", "1"]);
    assert!(String::from_utf8(given.stdout).unwrap().contains("<right>aS</right>"));
    assert_eq!(given.stderr, b"");
}

#[test]
fn what_a_format_cannot_hold_is_refused() {
    let cycle = |count: usize| -> String {
        (0..count).map(|at| format!("A{at} -> A{0} A{0} A{0} | a\n", (at + 1) % count)).collect()
    };
    assert!(refused(&cycle(1200), &["--format", "beamer"], 3).contains("1,000 frames"));
    assert!(refused(&cycle(30), &["--format", "jflap"], 3).contains("26 variables"));
    assert!(refused("S -> aS", &["--format", "jflap"], 2).contains("start symbol"));
}

#[test]
fn a_homework_sheet_and_its_solutions_compile() {
    let mut assignment = Assignment::default();
    assignment.title = "Week #3: 50% {ε} \\end{document}".into();
    assignment.tasks = vec![Task::fixed(Form::Cnf, "S -> aSb | ε"), Task::generated(Form::Gnf, Level::Easy, "1")];
    let (setter, students) = (Setter::new(assignment), ["Müller_1 & $x".into(), "s1024".into()]);
    let sheet = |has_solutions| (format!("sheet-{has_solutions}"), setter.sheet(&students, has_solutions).unwrap());
    assert_compile([false, true].map(sheet).into(), true);
}
