//! Marks a file against the instructor's own assignment. Nothing in the file but the id and the workings is believed.

use crate::{Given, HandIn, Outcome, Row, Setter, Upload, one_line};
use chalkform_notation::{Diagnostic, ReadOptions, open};
use chalkform_tutor::{mark, read_working};

/// The lines of a plain answer in which its id is looked for.
const HEAD_LINES: usize = 5;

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
        let (outcome, question) = match self.pose(index, student) {
            Err(why) => (Outcome::Unreadable(format!("The task itself cannot be read. {why}")), None),
            Ok((_, question)) if working.trim().is_empty() => (Outcome::Blank, Some(question)),
            Ok((grammar, question)) => {
                let read = read_working(&working, &ReadOptions::default(), &grammar);
                let marking = mark(&grammar, &read, Some(&question.plan), Some(question.plan.empty_rule()));
                let unreadable = || Outcome::Unreadable(read.error().map(placed).unwrap_or_default());
                (marking.map_or_else(unreadable, |marking| Outcome::Marked(marking.into())), Some(question))
            }
        };
        Row { task: Some(index), question, working, ..Row::new("", outcome) }
    }

    fn mark_hand_in(&self, file: &str, hand_in: &HandIn) -> Vec<Row> {
        let (theirs, student) = (&hand_in.assignment, Some(hand_in.student.clone()).filter(|id| !id.is_empty()));
        let is_retitled = theirs.title.trim() != self.assignment.title.trim();
        if !theirs.has_tasks_of(&self.assignment) {
            let why = match is_retitled {
                true => format!("It belongs to another assignment, “{}”.", theirs.title.trim()),
                false => "It has this title, but other tasks or another course: the link was changed.".into(),
            };
            return vec![Row { student, ..Row::new(file, Outcome::OtherAssignment(why)) }];
        }
        let flags = [
            is_retitled.then(|| format!("It has these tasks under another title, “{}”.", theirs.title.trim())),
            (theirs.has_feedback && !self.assignment.has_feedback).then(|| "Its link had feedback turned on.".into()),
            student.is_none().then(|| "It has no id.".into()),
        ];
        let row = |index: usize| {
            let mut row = self.mark_task(index, &hand_in.student, hand_in.placed_working(index));
            row.flags.extend(flags.iter().flatten().cloned());
            Row { file: file.into(), student: student.clone(), ..row }
        };
        (0..theirs.tasks.len()).map(row).collect()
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

        let mut current = None;
        let task_of = |line: &&str| {
            let heading = task_heading(line).filter(|&index| index < count);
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

/// What follows `label` at the start of `line`, in capitals or not, and after the signs of a comment or a heading.
fn labelled<'a>(line: &'a str, label: &str) -> Option<&'a str> {
    let (start, rest) = line.trim_start_matches([' ', '\t', '#', '/', '=', '*']).split_at_checked(label.len())?;
    // `id ::= …` is a rule.
    (start.eq_ignore_ascii_case(label) && !rest.contains("::=")).then(|| rest.trim())
}

/// The index of the task in a line such as `Task 2` or `## Task 2: GNF`.
fn task_heading(line: &str) -> Option<usize> {
    let rest = labelled(line, "task").filter(|rest| !rest.contains("->") && !rest.contains('→'))?;
    rest.split(|c: char| !c.is_ascii_digit()).next()?.parse::<usize>().ok()?.checked_sub(1)
}
