//! What stands above the page: a dialog, and a notice.

use super::replace;
use chalkform_link::CourseLink;
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Export,
    Compare,
    Course,
    Recent,
    Keys,
    Overview,
    Follow,
    Qr,
}

#[derive(Clone, Copy, Default)]
pub struct Dialogs(RwSignal<Option<Dialog>>);

impl Dialogs {
    pub fn current(self) -> Option<Dialog> {
        self.0.get()
    }

    pub fn open(self, dialog: Dialog) {
        replace(self.0, Some(dialog));
    }

    pub fn close(self) {
        replace(self.0, None);
    }
}

#[derive(Clone)]
pub struct Notice {
    pub text: String,
    pub remedy: Option<Remedy>,
}

#[derive(Clone)]
pub enum Remedy {
    /// Opens what could be read of a damaged link.
    Open(Box<CourseLink>),
    Reload,
}

#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Option<Notice>>);

impl Notices {
    pub fn current(self) -> Option<Notice> {
        self.0.get()
    }

    pub fn tell(self, text: impl Into<String>, remedy: Option<Remedy>) {
        self.0.set(Some(Notice { text: text.into(), remedy }));
    }

    pub fn dismiss(self) {
        self.0.set(None);
    }
}
