//! The codec's errors and warnings in the user's language.

use std::io::{self, ErrorKind};

use edgewise_codec::{Limit, ReadError, Warning, WarningKind, WriteError};

use super::Service;
use crate::chrome::Text;

/// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, which have no kind of their own.
const IN_USE_ON_WINDOWS: [i32; 2] = [32, 33];

pub(super) fn unavailable(service: Service) -> Text {
    Text::new(match service {
        Service::Clipboard => "unavailable-clipboard",
        Service::Link => "unavailable-link",
        Service::Document => "unavailable-document",
        Service::Printing => "unavailable-printing",
    })
}

fn read_failure(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => Text::new("reason-not-found"),
        ErrorKind::PermissionDenied => Text::new("reason-not-readable"),
        _ => failure(error),
    }
}

pub(crate) fn write_failure(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => Text::new("reason-no-folder"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => Text::new("reason-read-only"),
        _ => failure(error),
    }
}

fn failure(error: &io::Error) -> Text {
    Text::new(match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "reason-disk-full",
        ErrorKind::IsADirectory => "reason-is-a-folder",
        ErrorKind::InvalidFilename => "reason-bad-name",
        ErrorKind::FileTooLarge | ErrorKind::OutOfMemory => "reason-too-large",
        ErrorKind::ResourceBusy | ErrorKind::ExecutableFileBusy => "reason-in-use",
        _ if cfg!(windows) && IN_USE_ON_WINDOWS.map(Some).contains(&error.raw_os_error()) => "reason-in-use",
        ErrorKind::NotConnected
        | ErrorKind::TimedOut
        | ErrorKind::BrokenPipe
        | ErrorKind::ConnectionReset
        | ErrorKind::HostUnreachable
        | ErrorKind::NetworkUnreachable
        | ErrorKind::NetworkDown
        | ErrorKind::StaleNetworkFileHandle => "reason-out-of-reach",
        _ => return Text::new("reason-system").with("detail", error.to_string()),
    })
}

pub(crate) fn open_failed(name: &str, error: &ReadError) -> Text {
    Text::new("open-failed").with("name", name).with("reason", read_error(error))
}

pub(crate) fn read_error(error: &ReadError) -> Text {
    match error {
        ReadError::Io(cause) => read_failure(cause),
        ReadError::AllZero => Text::new("reason-all-zero"),
        ReadError::WebPage => Text::new("reason-web-page"),
        ReadError::PlainPicture { format, .. } => Text::new("reason-plain-picture").with("format", *format),
        ReadError::OtherFormat { format, .. } => Text::new("reason-other-format").with("format", *format),
        ReadError::NotADiagram { .. } => Text::new("reason-not-a-diagram"),
        ReadError::Damaged | ReadError::BadLibrary(_) => Text::new("reason-damaged"),
        ReadError::TooLarge { limit, .. } => past_limit(*limit),
        other => Text::literal(other.to_string()),
    }
}

pub(crate) fn write_error(error: &WriteError) -> Text {
    match error {
        WriteError::DiskFull(_) => Text::new("reason-disk-full"),
        WriteError::ReadOnly(_) => Text::new("reason-read-only"),
        WriteError::WouldOverwritePicture(_) => Text::new("reason-would-overwrite-picture"),
        WriteError::OnePageOnly(_) => Text::new("reason-one-page-only"),
        WriteError::TooLarge(limit) => past_limit(*limit),
        WriteError::Io { cause, .. } => write_failure(cause),
        other => Text::literal(other.to_string()),
    }
}

fn past_limit(limit: Limit) -> Text {
    let name = match limit {
        Limit::FileSize => "limit-file-size",
        Limit::InflatedSize => "limit-inflated-size",
        Limit::Pages => "limit-pages",
        Limit::Cells => "limit-cells",
        Limit::Markup => "limit-markup",
        Limit::XmlNesting => "limit-xml-nesting",
        Limit::GroupNesting => "limit-group-nesting",
        Limit::Wrapping => "limit-wrapping",
        Limit::Coordinate => "limit-coordinate",
        other => return Text::literal(other.to_string()),
    };
    Text::new("reason-past-limit").with("limit", Text::new(name)).with("maximum", limit.maximum().to_string())
}

pub(super) fn warning(file: &str, warning: &Warning) -> Text {
    let place = [
        warning.page.map(|page| Text::new("place-page").with("page", page)),
        warning.line.map(|line| Text::new("place-line").with("line", line)),
        warning.cell.as_deref().map(|id| Text::new("place-cell").with("id", id)),
    ];
    let narrow = |outer, inner| Text::new("place-within").with("outer", outer).with("inner", inner);
    let place = place.into_iter().flatten().fold(Text::literal(file), narrow);
    Text::new("repair-at").with("place", place).with("repair", repair(&warning.kind))
}

fn repair(kind: &WarningKind) -> Text {
    match kind {
        WarningKind::EmptyFile => Text::new("repair-empty-file"),
        WarningKind::MissingTerminal(_, id) => Text::new("repair-missing-terminal").with("id", id.as_str()),
        WarningKind::OtherDiagrams(count) => Text::new("repair-other-diagrams").with("count", *count),
        WarningKind::GuessedEncoding => Text::new("repair-guessed-encoding"),
        WarningKind::BadCharacters => Text::new("repair-bad-characters"),
        WarningKind::CutOff => Text::new("repair-cut-off"),
        WarningKind::IncompleteCell => Text::new("repair-incomplete-cell"),
        WarningKind::DamagedData => Text::new("repair-damaged-data"),
        WarningKind::StrayText(text) => Text::new("repair-stray-text").with("text", text.as_str()),
        WarningKind::StrayTag(name) => Text::new("repair-stray-tag").with("name", name.as_str()),
        WarningKind::Unclosed(name) => Text::new("repair-unclosed").with("name", name.as_str()),
        WarningKind::BadAttributes(name) => Text::new("repair-bad-attributes").with("name", name.as_str()),
        WarningKind::RepeatedAttribute(name) => {
            Text::new("repair-repeated-attribute").with("name", name.as_str())
        }
        WarningKind::BareAmpersand => Text::new("repair-bare-ampersand"),
        WarningKind::HtmlEntity(name) => Text::new("repair-html-entity").with("name", name.as_str()),
        WarningKind::UnknownEntity(name) => Text::new("repair-unknown-entity").with("name", name.as_str()),
        WarningKind::RawMarkup => Text::new("repair-raw-markup"),
        WarningKind::MissingElement(name) => Text::new("repair-missing-element").with("name", *name),
        WarningKind::MissingRole(name) => Text::new("repair-missing-role").with("name", *name),
        WarningKind::LooseWaypoint => Text::new("repair-loose-waypoint"),
        WarningKind::NestedCell => Text::new("repair-nested-cell"),
        WarningKind::BadNumber(name, text) => {
            Text::new("repair-bad-number").with("name", *name).with("text", text.as_str())
        }
        WarningKind::MendedNumber(name, text, number) => Text::new("repair-mended-number")
            .with("name", *name)
            .with("text", text.as_str())
            .with("number", number.as_str()),
        WarningKind::DuplicateId(id) => Text::new("repair-duplicate-id").with("id", id.as_str()),
        WarningKind::DuplicatePageId(id) => Text::new("repair-duplicate-page-id").with("id", id.as_str()),
        WarningKind::MissingRoot => Text::new("repair-missing-root"),
        WarningKind::RootWithParent => Text::new("repair-root-with-parent"),
        WarningKind::MissingLayer => Text::new("repair-missing-layer"),
        WarningKind::NoParent(id) => Text::new("repair-no-parent").with("id", id.as_str()),
        WarningKind::UnknownParent(missing, id) => {
            Text::new("repair-unknown-parent").with("missing", missing.as_str()).with("id", id.as_str())
        }
        WarningKind::ParentCycle(id) => Text::new("repair-parent-cycle").with("id", id.as_str()),
        WarningKind::MoreRepairs(count) => Text::new("repair-more-repairs").with("count", *count),
        other => Text::literal(other.to_string()),
    }
}
