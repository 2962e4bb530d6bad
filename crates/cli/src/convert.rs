//! `chalkform convert`.

use crate::conversion::Conversion;
use crate::failure::{Failure, Outcome, Verdict, remark};
use crate::input::{Input, ReadArguments};
use crate::json::{self, GrammarJson, Rules, Spelled};
use chalkform_engine::Trace;
use chalkform_grammar::Grammar;
use chalkform_notation::{print, write_jflap};
use chalkform_slides::{Deck, export, overflow_message, title};
use chalkform_typeset::typeset;
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The grammar
    file: PathBuf,
    #[command(flatten)]
    conversion: Conversion,
    /// What to print
    #[arg(long, value_enum, default_value = "steps")]
    format: Format,
    /// The slide whose grammar to print as `grammar` or `jflap`, counted from 1 [default: the last]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    #[command(flatten)]
    reading: ReadArguments,
}

#[derive(Clone, clap::ValueEnum)]
enum Format {
    /// Every slide as plain text
    Steps,
    /// The grammar alone, as text
    Grammar,
    /// The input, the steps and the result
    Json,
    /// A worked solution with mathematics, for GitHub and Pandoc
    Markdown,
    /// A worked solution as an article, for pdflatex
    Latex,
    /// The slides, for pdflatex
    Beamer,
    /// The slides, as one web page that needs no other file
    Html,
    /// The grammar alone, as a JFLAP 7 file
    Jflap,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Outcome {
    if arguments.step.is_some() && !matches!(arguments.format, Format::Grammar | Format::Jflap) {
        return Err(Failure::BadInput("error: --step goes with --format grammar or --format jflap".into()));
    }
    let input = Input::load(&arguments.file, &arguments.reading.0)?;
    let trace = arguments.conversion.trace(input.grammar()?)?;
    let error = |why: String| format!("{}: error: {why}", input.name);
    if trace.overflow().is_some() {
        return Err(Failure::OverLimit(error(overflow_message(&trace).to_string())));
    }
    let deck = |trace| Deck::new(trace, arguments.conversion.showing());
    let grammar = |trace: Trace| match arguments.step {
        Some(slide) => grammar_on(&deck(trace), slide),
        None => Ok(trace.result()),
    };
    let document = match arguments.format {
        Format::Json => return Ok(write_json(&trace, out).map(|()| Verdict::Done)?),
        Format::Steps => Ok(export::steps(&deck(trace))),
        Format::Grammar => Ok(print(&grammar(trace)?)),
        Format::Markdown => export::markdown(&deck(trace)).inspect(|document| {
            export::markdown_notice(document).into_iter().for_each(|it| remark(&format!("{}: note: {it}", input.name)));
        }),
        Format::Latex => export::latex(&deck(trace)),
        Format::Beamer => export::beamer(&deck(trace)),
        Format::Html => export::html::document(&deck(trace), &|atom| typeset(&atom.tex())),
        Format::Jflap => {
            let grammar = grammar(trace)?;
            match write_jflap(&grammar) {
                Err(why) if grammar.productions_of(grammar.start()).is_empty() => {
                    return Err(Failure::BadInput(error(why)));
                }
                Ok(file) if !file.renamed.is_empty() => {
                    remark(&format!("{}: note: {}", input.name, export::renaming_notice(&file.renamed)));
                    Ok(file.xml)
                }
                file => file.map(|file| file.xml),
            }
        }
    };
    out.write_all(document.map_err(|why| Failure::OverLimit(error(why)))?.as_bytes())?;
    Ok(Verdict::Done)
}

/// The grammar once the steps of `slide`, counted from 1, are taken.
fn grammar_on(deck: &Deck, slide: usize) -> Result<Grammar, Failure> {
    if !(1..=deck.len()).contains(&slide) {
        let last = deck.len();
        return Err(Failure::BadInput(format!("error: --step: there is no slide {slide}; they run from 1 to {last}")));
    }
    Ok(deck.trace().grammar_after(*deck.steps(slide - 1).end()))
}

#[derive(Serialize)]
struct TraceJson<'a> {
    version: u32,
    input: GrammarJson<'a>,
    result: GrammarJson<'a>,
    steps: Vec<StepJson<'a>>,
}

#[derive(Serialize)]
struct StepJson<'a> {
    phase: &'a str,
    title: String,
    start: Spelled<'a>,
    removed: Rules<'a>,
    added: Rules<'a>,
}

fn write_json(trace: &Trace, out: &mut dyn Write) -> io::Result<()> {
    let steps = trace.steps().iter().enumerate().map(|(index, step)| StepJson {
        phase: step.phase.key(),
        title: title(trace, index).to_string(),
        start: Spelled(&step.start),
        removed: Rules(&step.removed),
        added: Rules(&step.added),
    });
    let (input, result) = (&trace.input(), &trace.result());
    json::write_line(out, &TraceJson { version: 1, input: input.into(), result: result.into(), steps: steps.collect() })
}
