//! App Nap.

use objc2_foundation::{NSActivityOptions, NSProcessInfo, ns_string};

/// macOS slows the timers and the network of a hidden app, and with them auto-improve, unless this is held.
pub(crate) fn stay_awake() -> impl Sized {
    let options = NSActivityOptions::UserInitiatedAllowingIdleSystemSleep;
    NSProcessInfo::processInfo().beginActivityWithOptions_reason(options, ns_string!("Following an exchange"))
}
