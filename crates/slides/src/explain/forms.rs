//! The steps that hold a grammar against a form.

use super::titles::has_late_terminals;
use super::{Writer, allowed_epsilon, bans_epsilon};
use crate::{And, Text, Voice};
use chalkform_engine::Phase;
use chalkform_grammar::{Fault, Form, Grammar, Production, Violation};

/// What is wrong with a production, in a few words.
pub fn fault(Violation { production, fault }: &Violation, voice: Voice) -> Text {
    match fault {
        Fault::Epsilon => voice.say("only the start symbol may have an ε-production", &[]),
        Fault::EpsilonOfUsedStart => voice.say("{} is also on a right-hand side", &[&production.head]),
        Fault::Unit => voice.say("a unit production", &[]),
        Fault::TerminalNotAlone(terminal) => voice.say("{} is not alone", &[terminal]),
        Fault::TooLong => voice.say("{} symbols", &[&production.body.len()]),
        Fault::LeadingVariable(variable) => voice.say("starts with {}", &[variable]),
        Fault::LateTerminal(terminal) => voice.say("has {} after the first place", &[terminal]),
        Fault::NotGenerating(variable) => voice.say("{} derives no word", &[variable]),
        Fault::Unreachable => voice.say("no derivation of a word reaches {}", &[&production.head]),
        Fault::LeftRecursive(corner) => match production.leading() {
            Some(first) if first != corner => voice.say("hidden: {} can come first", &[corner]),
            _ if *corner == production.head => voice.say("direct", &[]),
            _ => voice.say("indirect, through {}", &[corner]),
        },
    }
}

impl Writer<'_> {
    pub(super) fn already_in_form(&mut self, form: Form) {
        let why = match form {
            Form::Cnf if self.trace.options().target == Form::Gnf => {
                "Every production has an allowed shape, so there is nothing to prepare. We can go straight on to GNF."
            }
            Form::Cnf | Form::Gnf => "Every production has an allowed shape, so there is nothing to change.",
            _ => {
                "No variable derives, in one or more steps, a string that starts with itself. So there is nothing to change."
            }
        };
        self.why(why, &[]);
        self.heading("Checked", &[]);
        self.checklist(form, &self.before());
    }

    /// Holds `grammar` against `form`, and writes the verdict.
    pub(super) fn checklist(&mut self, form: Form, grammar: &Grammar) {
        if form == Form::Simplify {
            return [Form::Epsilon, Form::Unit, Form::Useless]
                .into_iter()
                .for_each(|form| self.checklist(form, grammar));
        }
        let rule = match form {
            Form::Cnf => "Only $A → B C$ and $A → a$",
            Form::Gnf => "A terminal, then only variables",
            Form::Epsilon => "No ε-productions",
            Form::Unit => "No unit productions",
            Form::Useless | Form::Simplify => "No useless symbols",
            Form::LeftRecursion => "No left recursion",
        };
        let plan = self.trace.plan();
        let verdict = if plan.violations(form, grammar).is_empty() { "✓" } else { "✗" };
        let epsilon = allowed_epsilon(grammar).filter(|_| bans_epsilon(form));
        let unit = plan.spared_unit(grammar).filter(|_| matches!(form, Form::Cnf | Form::Unit));
        let exceptions: Vec<Production> = epsilon.into_iter().chain(unit).cloned().collect();
        let template = if exceptions.is_empty() { "{} {}" } else { "{} {}, apart from {}" };
        self.line(template, &[&verdict, &self.voice.say(rule, &[]), &And(&exceptions)]);
        epsilon.into_iter().for_each(|it| self.line("{} is allowed, as {} is in no body.", &[it, &it.head]));
        unit.into_iter().for_each(|it| self.line("{} is allowed in this course.", &[it]));
    }

    pub(super) fn nothing_to_do(&mut self) {
        let start = &self.step.start;
        if self.step.phase == Phase::Unit
            && let Some(unit) = self.trace.plan().spared_unit(&self.before())
        {
            return self.why("The only one is {}, which may stay in this course.", &[unit]);
        }
        let is_for_gnf =
            self.trace.options().target == Form::Gnf && !self.trace.steps().iter().any(|it| it.phase == Phase::Break);
        let why = match self.step.phase {
            Phase::Epsilon if self.before().productions_of(start).iter().any(Production::is_epsilon) => {
                "The only one is {}$→ ε$. It may stay, because the start symbol is on no right-hand side."
            }
            Phase::Epsilon => "No body is $ε$, so no variable derives $ε$.",
            Phase::Unit => "No body is a single variable.",
            _ if self.before().productions().is_empty() => "No production is left to look at.",
            Phase::Useless => "Every variable derives some word, and every variable can be reached from {}.",
            Phase::Terminals if is_for_gnf => "No terminal stands after another symbol.",
            Phase::Terminals => "No terminal stands beside another symbol.",
            Phase::Break => "No body has more than two symbols.",
            Phase::LeftRecursion => "No production starts with its own head or with a lower variable.",
            _ => "No body starts with a variable.",
        };
        self.why(why, &[start]);
    }

    pub(super) fn find_offenders(&mut self, form: Form, violations: &[Violation]) {
        let (task, why) = match (form, self.step.phase) {
            (Form::Epsilon, _) => (
                "Which bodies have three or more variables that derive $ε$?",
                "A variable that derives $ε$ is nullable. Leaving such variables out of a long body in every way can give exponentially many bodies; a pair gives two at most.",
            ),
            (_, Phase::Break) => ("Which productions are too long?", "In CNF a body has two symbols at most."),
            (Form::Gnf, Phase::Terminals) if self.has_been_in(Phase::Substitute) => (
                "Which productions are not in GNF?",
                "No body starts with a variable any more. After the first terminal GNF allows only variables.",
            ),
            (Form::Gnf, Phase::Substitute) if has_late_terminals(self.trace, self.index) => {
                self.ask("Which bodies start with a variable?", &[]);
                self.why(
                    "In GNF no body starts with a variable. We see to that first; the terminals further on wait.",
                    &[],
                );
                self.heading("To mend", &[]);
                return self.violations(violations);
            }
            (Form::Gnf, Phase::Terminals) => (
                "Which productions are not in GNF?",
                "No body starts with a variable, so there is nothing to substitute. After the first terminal GNF allows only variables.",
            ),
            (Form::Gnf, _) => {
                ("Which productions are not in GNF?", "In GNF a body is one terminal and then only variables.")
            }
            _ => ("Which productions are not in CNF?", "In CNF a body is two variables, or one terminal alone."),
        };
        self.ask(task, &[]);
        self.why(why, &[]);
        let is_partial = self.step.phase == Phase::Terminals
            && self.trace.plan().violations(form, &self.before()).len() > violations.len();
        if is_partial {
            self.ask("Which bodies of two or more symbols are not in CNF?", &[]);
            self.why("We mend the bodies of two or more symbols first; the others wait for a later phase.", &[]);
        } else if form != Form::Epsilon {
            let verdict = if self.step.phase == Phase::Break { "longer" } else { "of another shape" };
            match allowed_epsilon(&self.before()).filter(|_| self.step.phase != Phase::Break) {
                Some(kept) => self.why(
                    "Besides {}, which may stay, {} production[s] [is|are] {}.",
                    &[kept, &violations.len(), &verdict],
                ),
                None => self.why("{} production[s] [is|are] {}.", &[&violations.len(), &verdict]),
            }
        }
        self.heading(if form == Form::Epsilon { "Three or more are nullable in" } else { "To mend" }, &[]);
        self.violations(violations);
    }

    pub(super) fn violations(&mut self, violations: &[Violation]) {
        self.list(violations.len(), &mut |w, at| {
            w.pair("{}", &[&violations[at].production], "{}", &[&fault(&violations[at], w.voice)]);
        });
    }
}
