//! Says in words how two descriptions of a job differ.

use serde_json::Value;

/// How many differences a message names, and the most letters that it shows of a value.
const NAMED: usize = 6;
const SHOWN: usize = 60;

/// `n is 12 there and 11 here`, for each key that differs.
pub(super) fn differences(there: &Value, here: &Value) -> String {
    let mut found = Vec::new();
    compare("", there, here, &mut found);
    if found.len() > NAMED {
        let more = found.drain(NAMED..).len();
        found.push(format!("and {more} more"));
    }
    found.join("; ")
}

/// `key` names these values by their own key and their parent's, which is enough to find them.
fn compare(key: &str, there: &Value, here: &Value, found: &mut Vec<String>) {
    match (there, here) {
        _ if there == here => {}
        (Value::Object(old), Value::Object(new)) => {
            let added: Vec<&String> = new.keys().filter(|&name| !old.contains_key(name)).collect();
            // This is how serde writes two variants of an enum.
            if let (1, 1, [variant]) = (old.len(), new.len(), &*added) {
                let was = Value::from(old.keys().cloned().collect::<String>());
                return found.push(contrast(key, &was, &variant.as_str().into()));
            }
            let parent = key.rsplit('.').next().filter(|parent| !parent.is_empty());
            for name in old.keys().chain(added) {
                let inner = parent.map_or(name.clone(), |parent| format!("{parent}.{name}"));
                compare(&inner, &there[name], &here[name], found);
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            let names = |list: &[Value]| Value::from_iter(list.iter().map(label).cloned());
            let (old_names, new_names) = (names(old), names(new));
            if old_names != new_names && fits(&old_names) && fits(&new_names) {
                return found.push(contrast(key, &old_names, &new_names));
            }
            for index in 0..old.len().max(new.len()) {
                let (old, new) = (&there[index], &here[index]);
                if old == new {
                    continue;
                }
                match old["label"].as_str().filter(|_| label(old) == label(new)) {
                    Some(name) => found.push(format!("for {name}, {}", differences(old, new))),
                    None => compare(&format!("{key}[{index}]"), label(old), label(new), found),
                }
            }
        }
        _ => found.push(contrast(key, there, here)),
    }
}

/// An entry of a list goes by its label, if it has one.
fn label(entry: &Value) -> &Value {
    entry.get("label").unwrap_or(entry)
}

fn fits(value: &Value) -> bool {
    value.to_string().len() <= SHOWN
}

fn contrast(key: &str, there: &Value, here: &Value) -> String {
    format!("{key} is {} there and {} here", show(there), show(here))
}

fn show(value: &Value) -> String {
    let text = match value {
        Value::Null => "not set".into(),
        _ => value.to_string(),
    };
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}

#[test]
fn only_what_differs_is_named() {
    use serde_json::json;
    let there = json!({"sizes": [8], "runs": 3, "all": [{"label": "tabu", "set": {"a": 1}}]});
    let here =
        json!({"sizes": [8, 9], "runs": 3, "all": [{"label": "tabu", "set": {}}], "seed": 2});
    assert_eq!(
        differences(&there, &here),
        "sizes is [8] there and [8,9] here; for tabu, set.a is 1 there and not set here; \
         seed is not set there and 2 here"
    );
    assert_eq!(
        differences(&json!({"all": there["all"]}), &json!({"all": [{"label": "ant"}]})),
        r#"all is ["tabu"] there and ["ant"] here"#
    );
    let [there, here] = ["run", "tune"].map(|variant| json!({"subject": {variant: {"n": 8}}}));
    assert_eq!(differences(&there, &here), r#"subject is "run" there and "tune" here"#);
    let many = |from: u32| json!({"sizes": (from..from + 40).collect::<Vec<_>>()});
    assert!(differences(&many(0), &many(1)).ends_with("[5] is 5 there and 6 here; and 34 more"));
}
