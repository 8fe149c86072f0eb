//! The bounds that an exchange enforces, so that a client can stay within them.

use std::time::Duration;

/// The largest frame that a client may send.
pub const CLIENT_FRAME_BYTES: usize = 256 * 1024;
/// The same for a firm administrator, whose client lists are larger.
pub const ADMINISTRATOR_FRAME_BYTES: usize = 64 * 1024 * 1024;
/// The largest frame that a client should be ready for: a snapshot with many clients.
pub const SERVER_FRAME_BYTES: usize = 512 * 1024 * 1024;
pub const DOCUMENT_BYTES: usize = 20 * 1024 * 1024;

/// Frames beyond this rate are not lost: the exchange reads them later.
pub const FRAMES_PER_SECOND: u32 = 200;
/// What a query counts for, in frames.
pub const QUERY_WEIGHT: u32 = 10;
pub const STREAMS_PER_USER: usize = 16;
/// A stream from which nothing has come for this long is closed.
pub const SILENCE: Duration = Duration::from_secs(60);

pub const PASSWORD_MIN_CHARS: usize = 12;
pub const PASSWORD_MAX_CHARS: usize = 256;
pub const READ_TOKENS_PER_FIRM: u32 = 20;
/// A running two-sided book with more steps than this tells only its latest as its recent past.
pub const RECENT_STEPS: usize = 1_000;
/// The rows in one page of a query.
pub const PAGE_ROWS: usize = 200;
