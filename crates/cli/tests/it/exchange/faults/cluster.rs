//! A real PostgreSQL of the tests' own, on loopback. Tests that run at the same time share it.

use std::{
    fs,
    net::TcpListener,
    os::unix::{
        fs::{MetadataExt, PermissionsExt, chown},
        process::CommandExt,
    },
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    sync::{Arc, Mutex, PoisonError, Weak},
    thread,
    time::Duration,
};

use postgres::{Client, NoTls};
use ringside_protocol::CommandId;
use tempfile::TempDir;

use crate::exchange::server::send_signal;

/// PostgreSQL does not run as root.
const NOBODY: u32 = 65_534;
const CERTIFICATE: &str = "data/server.crt";

pub(super) struct Cluster {
    process: Child,
    port: u16,
    pub(super) password: String,
    folder: TempDir,
}

/// Debian keeps these programs off the path.
fn program(name: &str, folder: &Path) -> Command {
    let versions = fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let debian = versions.map(|version| version.path().join("bin")).filter(|bin| bin.join("initdb").exists()).max();
    let mut command = Command::new(debian.map_or(PathBuf::from(name), |bin| bin.join(name)));
    if folder.metadata().unwrap().uid() == NOBODY {
        command.uid(NOBODY).gid(NOBODY);
    }
    command.current_dir(folder).args(["-D", "data"]);
    command
}

/// For the eyes of the folder's owner alone, who runs the server.
fn write_private(folder: &Path, name: &str, content: &str) {
    let (file, owner) = (folder.join(name), folder.metadata().unwrap().uid());
    fs::write(&file, content).unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o600)).unwrap();
    chown(file, Some(owner), None).unwrap();
}

/// The client has a runtime of its own, which cannot run within a test's.
pub(super) fn execute(url: &str, sql: &str) -> Result<(), postgres::Error> {
    thread::scope(|scope| scope.spawn(|| Client::connect(url, NoTls)?.batch_execute(sql)).join().unwrap())
}

fn url(user: &str, password: &str, port: u16, name: &str) -> String {
    format!("postgres://{user}:{password}@127.0.0.1:{port}/{name}")
}

impl Cluster {
    pub(super) fn shared() -> Arc<Self> {
        static RUNNING: Mutex<Weak<Cluster>> = Mutex::new(Weak::new());
        let mut running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
        let cluster = running.upgrade().unwrap_or_else(|| Arc::new(Self::start()));
        *running = Arc::downgrade(&cluster);
        cluster
    }

    fn start() -> Self {
        let (folder, password) = (tempfile::tempdir().unwrap(), CommandId::random().to_string());
        let path = folder.path();
        if path.metadata().unwrap().uid() == 0 {
            chown(path, Some(NOBODY), Some(NOBODY)).unwrap();
        }
        write_private(path, "password", &password);
        let options =
            ["--no-sync", "--username=owner", "--auth=password", "--pwfile=password", "-E", "UTF8", "--no-locale"];
        let made =
            program("initdb", path).args(options).output().expect("PostgreSQL is installed: run `cargo xtask test`");
        assert!(made.status.success(), "{}", String::from_utf8_lossy(&made.stderr));
        let certified = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
        write_private(path, CERTIFICATE, &certified.cert.pem());
        write_private(path, "data/server.key", &certified.signing_key.serialize_pem());

        // Another test may take the port first, and then the server ends.
        for _ in 0..5 {
            let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
            let mut server = program("postgres", path);
            server.args(["-c", "ssl=on", "-h", "127.0.0.1", "-k", "", "-p", &port.to_string()]).stdout(Stdio::null());
            let mut process = server.stderr(fs::File::create(path.join("log")).unwrap()).spawn().unwrap();
            while process.try_wait().unwrap().is_none() {
                if fs::read_to_string(path.join("log")).unwrap().contains("ready to accept connections") {
                    // An exchange needs no right but to own its database.
                    let role = format!("CREATE ROLE exchange LOGIN PASSWORD '{password}'");
                    execute(&url("owner", &password, port, "postgres"), &role).unwrap();
                    return Self { process, port, password, folder };
                }
                thread::sleep(Duration::from_millis(20));
            }
            process.wait().unwrap();
        }
        panic!("PostgreSQL does not start: {}", fs::read_to_string(path.join("log")).unwrap())
    }

    pub(super) fn certificate(&self) -> PathBuf {
        self.folder.path().join(CERTIFICATE)
    }

    /// The address of a new, empty database.
    pub(super) fn database(&self) -> String {
        let name = format!("d{}", CommandId::random().0.simple());
        let owner = url("owner", &self.password, self.port, "postgres");
        execute(&owner, &format!("CREATE DATABASE {name} OWNER exchange")).unwrap();
        url("exchange", &self.password, self.port, &name)
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        send_signal(&self.process, "QUIT");
        self.process.wait().unwrap();
    }
}
