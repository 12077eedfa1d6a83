//! The date masks of `%date{...}%`, such as `dddd, mmmm d, yyyy`.

use std::time::{SystemTime, UNIX_EPOCH};

const DAYS: [&str; 7] = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December",
];
const SECONDS_IN_A_DAY: u64 = 24 * 60 * 60;

fn named_mask(name: &str) -> &str {
    match name {
        "" | "default" => "ddd mmm dd yyyy HH:MM:ss",
        "shortDate" => "m/d/yy",
        "mediumDate" => "mmm d, yyyy",
        "longDate" => "mmmm d, yyyy",
        "fullDate" => "dddd, mmmm d, yyyy",
        "shortTime" => "h:MM TT",
        "mediumTime" => "h:MM:ss TT",
        "longTime" => "h:MM:ss TT Z",
        "isoDate" => "yyyy-mm-dd",
        "isoTime" => "HH:MM:ss",
        "isoDateTime" => "yyyy-mm-dd'T'HH:MM:ss",
        "isoUtcDateTime" => "yyyy-mm-dd'T'HH:MM:ss'Z'",
        _ => name.strip_prefix("UTC:").unwrap_or(name),
    }
}

/// The year, the month from 0 and the day from 1, so many days after the start of 1970.
fn civil(days: u64) -> (u64, usize, u64) {
    const DAYS_IN_400_YEARS: u64 = 146_097;
    let (mut year, mut month, mut day) = (1970 + days / DAYS_IN_400_YEARS * 400, 0, days % DAYS_IN_400_YEARS);
    loop {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let length = [31, 28 + u64::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
        if day < length {
            return (year, month, day + 1);
        }
        (year, month, day) = (year + u64::from(month == 11), (month + 1) % 12, day - length);
    }
}

pub(crate) fn format(moment: SystemTime, mask: &str) -> String {
    let seconds = moment.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
    let days = seconds / SECONDS_IN_A_DAY;
    let (year, month, day) = civil(days);
    let (hour, weekday) = (seconds / 3600 % 24, DAYS[(days + 4) as usize % 7]);
    let half_day = if hour < 12 { "AM" } else { "PM" };

    let (mut text, mut rest) = (String::new(), named_mask(mask));
    while let Some(letter) = rest.chars().next() {
        if let Some((literal, after)) =
            rest.strip_prefix(['\'', '"']).and_then(|quoted| quoted.split_once(letter))
        {
            text.push_str(literal);
            rest = after;
            continue;
        }
        let (token, after) = rest.split_at(rest.len() - rest.trim_start_matches(letter).len());
        let number = |value: u64| format!("{value:0width$}", width = token.len());
        text.push_str(&match token {
            "d" | "dd" => number(day),
            "ddd" => weekday[..3].into(),
            "dddd" => weekday.into(),
            "m" | "mm" => number(month as u64 + 1),
            "mmm" => MONTHS[month][..3].into(),
            "mmmm" => MONTHS[month].into(),
            "yy" => number(year % 100),
            "yyyy" => number(year),
            "h" | "hh" => number((hour + 11) % 12 + 1),
            "H" | "HH" => number(hour),
            "M" | "MM" => number(seconds / 60 % 60),
            "s" | "ss" => number(seconds % 60),
            "T" | "TT" => half_day[..token.len()].into(),
            "t" | "tt" => half_day[..token.len()].to_lowercase(),
            "Z" => "UTC".into(),
            "S" if day / 10 == 1 => "th".into(),
            "S" => (*["th", "st", "nd", "rd"].get(day as usize % 10).unwrap_or(&"th")).into(),
            _ => token.into(),
        });
        rest = after;
    }
    text
}
