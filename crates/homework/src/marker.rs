//! Marks a file against the instructor's own assignment. Nothing in the file but the id and the workings is believed.

use crate::{Given, HandIn, Outcome, Row, Setter, Upload, one_line};
use chalkform_engine::Plan;
use chalkform_grammar::Grammar;
use chalkform_notation::{Diagnostic, ReadOptions, open};
use chalkform_tutor::{Language, mark, read_working};

/// The lines of a plain answer in which its id is looked for.
const HEAD_LINES: usize = 5;
/// The words that head the answer to a task. A text is taken to use only the first of them that it has.
const TASK_WORDS: [&str; 6] = ["task", "question", "q", "problem", "exercise", "aufgabe"];
const CHANGED: &str = "If you changed the assignment after you sent it, mark this file against the earlier link.";

/// A diagnostic with its place and its hint.
pub(crate) fn placed(it: &Diagnostic) -> String {
    let place = if it.span == (0..0) { String::new() } else { format!("Line {}, column {}: ", it.line, it.column) };
    it.hint.iter().fold(place + &it.message, |message, hint| format!("{message} {hint}"))
}

impl Setter {
    /// A row for each task that `upload` answers, or one that says why it cannot be marked.
    ///
    /// It may be a hand-in, plain text or a JFLAP file.
    pub fn mark(&self, upload: &Upload) -> Vec<Row> {
        let text = upload.problem.clone().map_or_else(|| open(&upload.bytes).map_err(|it| placed(&it)), Err);
        let rows = text.and_then(|opened| match HandIn::is_one(&opened.text) {
            true => Ok(self.mark_hand_in(&upload.name, &HandIn::read(&opened.text)?)),
            false => Ok(self.mark_plain(&upload.name, &opened.text)),
        });
        rows.unwrap_or_else(|why| vec![Row::new(&upload.name, Outcome::Unreadable(why))])
    }

    /// The row of one `working`, for the task at `index` as `student` has it.
    pub fn mark_task(&self, index: usize, student: &str, working: String) -> Row {
        let row = match self.pose(index, student) {
            Err(why) => Row::new("", Outcome::Unreadable(format!("The task itself cannot be read. {why}"))),
            Ok((grammar, question)) => {
                let row = mark_working(&grammar, &question.plan, &working);
                Row { question: Some(question), ..row }
            }
        };
        Row { task: Some(index), working, ..row }
    }

    fn mark_hand_in(&self, file: &str, hand_in: &HandIn) -> Vec<Row> {
        let (theirs, student) = (&hand_in.assignment, Some(hand_in.student.clone()).filter(|id| !id.is_empty()));
        let is_retitled = !theirs.has_title_of(&self.assignment);
        let places: Vec<Option<usize>> =
            (0..self.assignment.tasks.len()).map(|index| theirs.place_of(&self.assignment, index)).collect();
        if !theirs.has_tasks_of(&self.assignment) && (is_retitled || places.iter().all(Option::is_none)) {
            let why = match is_retitled {
                true => format!("It belongs to another assignment, “{}”.", theirs.title.trim()),
                false => format!("It has this title, but other tasks or another course. {CHANGED}"),
            };
            return vec![Row { student, ..Row::new(file, Outcome::OtherAssignment(why)) }];
        }
        let flags = [
            is_retitled.then(|| format!("It has these tasks under another title, “{}”.", theirs.title.trim())),
            (theirs.has_feedback && !self.assignment.has_feedback).then(|| "Its link had feedback turned on.".into()),
            student.is_none().then(|| "It has no id.".into()),
        ];
        let row = |(index, place): (usize, Option<usize>)| {
            let mut row = match place {
                Some(place) => self.mark_task(index, &hand_in.student, hand_in.placed_working(place)),
                None => Row::new(file, Outcome::OtherAssignment(format!("Its link did not have this task. {CHANGED}"))),
            };
            row.flags.extend(flags.iter().flatten().cloned());
            Row { file: file.into(), student: student.clone(), task: Some(index), ..row }
        };
        places.into_iter().enumerate().map(row).collect()
    }

    /// A plain answer may start with `Student: …`, and may have a line `Task 2` above each working.
    fn mark_plain(&self, file: &str, text: &str) -> Vec<Row> {
        let mut lines: Vec<&str> = text.lines().collect();
        let stated = lines.iter_mut().take(HEAD_LINES).find_map(|line| {
            let id = labelled(line, "student").or_else(|| labelled(line, "id"))?.strip_prefix(':')?.trim();
            *line = "";
            Some(one_line(id)).filter(|id| !id.is_empty())
        });
        let stem = file.rsplit(['/', '\\']).next().map_or(file, |name| name.rsplit_once('.').map_or(name, |it| it.0));
        let (student, count) = (stated.as_deref().unwrap_or(stem), self.assignment.tasks.len());

        let is_used = |word: &&str| lines.iter().any(|line| task_heading(line, word).is_some());
        let (word, mut current) = (TASK_WORDS.into_iter().find(is_used), None);
        let task_of = |line: &&str| {
            let heading = word.and_then(|word| task_heading(line, word)).filter(|&index| index < count);
            current = heading.or(current);
            current.filter(|_| heading.is_none())
        };
        let tasks: Vec<Option<usize>> = lines.iter().map(task_of).collect();
        let part = |index: usize| {
            let own = lines.iter().zip(&tasks).map(|(line, task)| if *task == Some(index) { line } else { "" });
            self.mark_task(index, student, own.collect::<Vec<_>>().join("\n"))
        };
        let mut rows: Vec<Row> = match tasks.iter().any(Option::is_some) {
            true => (0..count).map(part).collect(),
            false => self.mark_unheaded(student, &lines.join("\n")).into_iter().collect(),
        };
        for row in &mut rows {
            let is_generated =
                row.task.is_some_and(|it| matches!(self.assignment.tasks[it].given, Given::Generated(..)));
            if stated.is_none() && is_generated && row.marking().is_some_and(|marking| !marking.report.is_right) {
                row.flags.push(format!("It states no id, so it is marked against the grammar of “{stem}”."));
            }
            (row.file, row.student) = (file.into(), stated.clone());
        }
        rows
    }

    /// A working that does not say which task it is for is taken for the one at which it does best.
    fn mark_unheaded(&self, student: &str, working: &str) -> Option<Row> {
        let rows = (0..self.assignment.tasks.len()).map(|index| self.mark_task(index, student, working.into()));
        let mut best = rows.reduce(|best, next| if next.score() > best.score() { next } else { best })?;
        if self.assignment.tasks.len() > 1 && best.marking().is_some_and(|marking| !marking.report.is_right) {
            best.flags.push("It names no task, so it is taken for the one at which it does best.".into());
        }
        Some(best)
    }
}

fn mark_working(given: &Grammar, plan: &Plan, working: &str) -> Row {
    if working.trim().is_empty() {
        return Row::new("", Outcome::Blank);
    }
    let read = read_working(working, &ReadOptions::default(), given);
    let Some(marking) = mark(given, &read, Some(plan), Some(plan.empty_rule())) else {
        return match read.error() {
            Some(error) if error.span != (0..0) || error.over_limit => Row::new("", Outcome::Unreadable(placed(error))),
            _ => Row { flags: vec!["It has text, but no rule.".into()], ..Row::new("", Outcome::Blank) },
        };
    };
    // A note that is misread as a stage must not cost a right answer its mark unseen.
    let sound = marking.stages.iter().take(marking.stages.len() - 1).take_while(|it| it.language != Language::Differs);
    let is_done = |(_, grammar): &(_, &Grammar)| plan.violations(plan.options.target, grammar).is_empty();
    let done = sound.zip(read.grammars()).filter(|_| !marking.report.is_right).find(is_done);
    let flag = done.map(|(stage, _)| {
        format!("The form is reached without a slip by line {}. What follows may be only a note.", stage.last_line)
    });
    let mut row = Row::new("", Outcome::Marked(marking.into()));
    row.flags.extend(flag);
    row
}

/// What follows `label` at the start of `line`, in capitals or not, and after the signs of a comment or a heading.
fn labelled<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    let (start, rest) = line.trim_start_matches([' ', '\t', '#', '/', '=', '*']).split_at_checked(label.len())?;
    // `id ::= …` is a rule.
    (start.eq_ignore_ascii_case(label) && !rest.contains("::=")).then(|| rest.trim())
}

/// The index of the task in a line such as `Task 2` or `## Task 2: GNF`.
fn task_heading(line: &str, word: &str) -> Option<usize> {
    let rest = labelled(line, word).filter(|rest| !rest.contains("->") && !rest.contains(['→', '|']))?;
    rest.split(|c: char| !c.is_ascii_digit()).next()?.parse::<usize>().ok()?.checked_sub(1)
}
