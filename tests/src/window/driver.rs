//! WebKit's WebDriver server, which starts the terminal and takes it along when it ends.

use std::{
    net::{Ipv4Addr, TcpListener, TcpStream},
    path::Path,
};

use anyhow::{Context, Result};
use fantoccini::{Client, ClientBuilder, wd::Capabilities};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::json;
use tokio::time::timeout;

use super::{
    Options,
    desktop::Desktop,
    process::{Process, binary},
    waiting::{PATIENCE, poll},
};

pub(super) struct Driver {
    pub(super) client: Client,
    pub(super) process: Process,
}

impl Driver {
    pub(super) async fn start(desktop: &Desktop, profile: &Path, options: &Options) -> Result<Self> {
        let address = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?;
        let process = Process::start(
            desktop
                .command("WebKitWebDriver", "KILL")?
                .args([format!("--host={}", address.ip()), format!("--port={}", address.port())])
                .env("TAURI_WEBVIEW_AUTOMATION", "true")
                .envs(options.variables.iter().cloned()),
        )?;
        poll(async || Ok(TcpStream::connect(address)?)).await.context("WebKitWebDriver is not listening")?;

        let mut arguments = vec!["--data".to_owned(), profile.display().to_string()];
        arguments.extend_from_slice(&options.arguments);
        let program = options.program.clone().map_or_else(|| binary("ringside"), Ok)?;
        let browser = json!({ "binary": program, "args": arguments });
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(Capabilities::from_iter([("webkitgtk:browserOptions".to_owned(), browser)]));
        let client =
            timeout(PATIENCE, builder.connect(&format!("http://{address}"))).await.context("no window opened")??;
        Ok(Self { client, process })
    }
}
