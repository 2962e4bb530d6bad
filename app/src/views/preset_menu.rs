//! The menu of methods and books.

use super::widgets::Select;
use crate::state::{Navigation, Session};
use chalkform_engine::{Plan, Preset};
use chalkform_slides::labels;
use leptos::prelude::*;

/// The value of the entry that stands for a preset with changes.
const ADAPTED: &str = "adapted";

/// The menu for the open conversion.
#[component]
pub fn PresetMenu(id: &'static str, label: &'static str) -> impl IntoView {
    let (source, navigation) = (expect_context::<Session>().source, expect_context::<Navigation>());
    view! { <Presets id label plan=Signal::derive(move || source.read().plan.clone()) on_choice=move |preset| navigation.follow(preset) /> }
}

/// The menu for any `plan`.
#[component]
pub fn Presets(
    id: &'static str,
    label: &'static str,
    #[prop(into)] plan: Signal<Plan>,
    #[prop(into)] on_choice: Callback<(Preset,)>,
) -> impl IntoView {
    let current = Memo::new(move |_| plan.with(|plan| (plan.preset(), plan.course.changes().count())));
    let choices = move || {
        let (preset, changes) = current.get();
        let adapted = (changes > 0).then(|| (ADAPTED.into(), format!("{}, adapted", labels::preset(preset).name)));
        let entry = |preset: Preset| {
            let described = labels::preset(preset);
            (preset.key().into(), format!("{} ({})", described.name, described.sample))
        };
        adapted.into_iter().chain(Preset::all().map(entry)).collect::<Vec<_>>()
    };
    let value = move || current.with(|(preset, changes)| if *changes > 0 { ADAPTED } else { preset.key() }.to_owned());
    let choose = move |key: String| Preset::from_key(&key).into_iter().for_each(|preset| on_choice.run((preset,)));
    view! {
        <div title=move || labels::preset(current.get().0).summary>
            <Select id label choices value on_change=choose />
        </div>
    }
}
