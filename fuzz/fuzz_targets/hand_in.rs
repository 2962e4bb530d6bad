//! Any file is unpacked or refused; a hand-in in it is read or refused; and what is read is written and read the same.

#![no_main]

use chalkform_grammar::Form;
use chalkform_homework::{Assignment, Gradebook, HandIn, Setter, Task, Upload};
use chalkform_link::Homework;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut assignment = Assignment::default();
    assignment.tasks = vec![Task::fixed(Form::Cnf, "S -> aS | b"), Task::fixed(Form::Gnf, "S -> Sa | b")];
    // No fuzzer finds a checksum, so these signs stand for the start of a sound file and for a sound link.
    let head = HandIn::new(assignment.clone()).write(&[]);
    let text = String::from_utf8_lossy(bytes).replace('\u{1}', head.split("\n\n").next().unwrap_or_default());
    let text = text.replace('\u{2}', &assignment.fragment(Homework::Do));

    if let Ok(read) = Assignment::read(&text) {
        assert_eq!(Assignment::read(&read.write()), Ok(read));
    }
    if let Ok(read) = HandIn::read(&text) {
        let again = HandIn::read(&read.write(&[])).expect("what is written is read");
        assert_eq!(
            (&again.assignment, &again.student, &again.workings),
            (&read.assignment, &read.student, &read.workings)
        );
    }
    let mut uploads = Upload::new("all.zip", bytes.into()).unpack().unwrap_or_default();
    uploads.push(Upload::new("one.txt", text.into()));
    // Marking is slow, and has a target of its own.
    if bytes.len().is_multiple_of(8) {
        let setter = Setter::new(assignment);
        let book = Gradebook::new(uploads.iter().take(4).map(|upload| setter.mark(upload)), 2);
        assert!(book.rows().iter().filter_map(|row| row.score()).all(|score| (0.0..=1.0).contains(&score)));
        assert_eq!(book.csv(&|_| None).lines().count(), 1 + book.rows().len());
    }
});
