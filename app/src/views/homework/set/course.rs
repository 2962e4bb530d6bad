//! The course that an assignment follows.

use crate::state::{Coursework, Session};
use crate::views::preset_menu::Presets;
use crate::views::widgets::Select;
use chalkform_engine::Empty;
use chalkform_homework::Assignment;
use chalkform_slides::labels;
use leptos::prelude::*;

const EMPTY_RULES: [(&str, &str); 3] = [("", "As the method has it"), ("keep", "Keep ε"), ("drop", "Drop ε")];

#[component]
pub fn CourseChoice() -> impl IntoView {
    let (coursework, link) = (expect_context::<Coursework>(), expect_context::<Session>().link);
    let course = Memo::new(move |_| coursework.get().course);
    let of_conversion = move || {
        Some(Assignment::course_of(&link.read()))
            .filter(|open| open.course.changes().next().is_some() && *open != *course.read())
    };
    let offer = move || {
        let open = of_conversion()?;
        let name = format!("Use the conventions of the open conversion ({})", labels::course(&open));
        Some(
            view! { <button class="link" on:click=move |_| coursework.change(|it| it.course = open.clone())>{name}</button> },
        )
    };
    view! {
        <div class="row">
            <Presets id="course" label="Method" plan=course on_choice=move |preset| coursework.change(|it| it.course.follow(preset)) />
            <Select
                id="empty"
                label="The empty word"
                choices=EMPTY_RULES.map(|(key, name)| (key.into(), name.into())).to_vec()
                value=move || course.read().options.empty.map_or("", Empty::key).to_owned()
                on_change=move |key: String| coursework.change(|it| it.course.options.empty = Empty::from_key(&key))
            />
            {offer}
        </div>
    }
}
