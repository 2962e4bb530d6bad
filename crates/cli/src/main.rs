//! The `chalkform` command: arguments and files only.

mod check;
mod conversion;
mod convert;
mod course;
mod exercise;
mod failure;
mod input;
mod inspect;
mod json;
mod link;
mod matching;
mod parse;

use clap::Parser;
use failure::{Verdict, unless_closed};
use std::io::{BufWriter, Write};
use std::process::ExitCode;

/// Turns the normalization of a context-free grammar into lecture slides.
#[derive(Parser)]
#[command(
    name = "chalkform",
    version,
    after_help = "A FILE of - is standard input.\n\
                  Exit status: 0 done, 1 a wrong answer, a rejected word or no exact match, 2 bad input or usage, 3 over a limit."
)]
enum Command {
    /// Convert a grammar, step by step
    Convert(convert::Arguments),
    /// Show how a grammar is read, and what kind it is
    Inspect(inspect::Arguments),
    /// Mark answers against the original grammar, or hand-ins against their assignment
    Check(check::Arguments),
    /// Print the grammar that a generated task gives a student
    Exercise(exercise::Arguments),
    /// Find the conventions of a course from one of its worked examples
    Match(matching::Arguments),
    /// Test whether a grammar generates a word, and derive it
    Parse(parse::Arguments),
    /// Print a link that opens the conversion in the app
    Link(link::Arguments),
}

fn main() -> ExitCode {
    let mut out = BufWriter::new(std::io::stdout().lock());
    let outcome = match Command::parse() {
        Command::Convert(arguments) => convert::run(&arguments, &mut out),
        Command::Inspect(arguments) => inspect::run(&arguments, &mut out),
        Command::Check(arguments) => check::run(&arguments, &mut out),
        Command::Exercise(arguments) => exercise::run(&arguments, &mut out),
        Command::Match(arguments) => matching::run(&arguments, &mut out),
        Command::Parse(arguments) => parse::run(&arguments, &mut out),
        Command::Link(arguments) => link::run(&arguments, &mut out),
    };
    let flushed = unless_closed(out.flush());
    match outcome.and_then(|verdict| flushed.map(|()| verdict)) {
        Ok(Verdict::Done) => ExitCode::SUCCESS,
        Ok(Verdict::Wrong) => ExitCode::FAILURE,
        Err(failure) => failure.report(),
    }
}
