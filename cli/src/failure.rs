//! How a command fails, and with which exit status.

use std::process::ExitCode;

pub(crate) enum Failure {
    /// A refused input or a conflict.
    Refused(String),
    /// Wrong usage.
    Usage(String),
    /// A result that is already printed, and that scripts tell by the status.
    Reported,
}

impl Failure {
    pub(crate) fn report(self) -> ExitCode {
        let (message, status) = match self {
            Self::Refused(message) => (message, 1),
            Self::Usage(message) => (message, 2),
            Self::Reported => return ExitCode::FAILURE,
        };
        eprintln!("error: {message}");
        ExitCode::from(status)
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Refused(error.to_string())
    }
}
