//! `chalkform exercise`.

use crate::conversion::{Goal, one_of};
use crate::failure::{Outcome, Verdict};
use chalkform_homework::Generator;
use chalkform_notation::print;
use chalkform_tutor::Level;
use std::io::Write;

#[derive(clap::Args)]
pub struct Arguments {
    /// How hard it is
    #[arg(long, value_parser = one_of(Level::ALL.map(Level::key), Level::from_key))]
    level: Level,
    /// The seed of the task
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    seed: String,
    /// The id of the student whose grammar is wanted
    #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    student: String,
    /// For a conversion that leaves useless symbols in
    #[arg(long)]
    keep_useless: bool,
    #[command(flatten)]
    goal: Goal,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Outcome {
    let mut plan = arguments.goal.plan();
    plan.options.keep_useless = arguments.keep_useless;
    let grammar = Generator::new(&plan, arguments.level).grammar(&arguments.seed, &arguments.student);
    out.write_all(print(&grammar).as_bytes())?;
    Ok(Verdict::Done)
}
