//! The explorer through a real OpenSSH server and client, on loopback and with throwaway keys.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;

use rustix::process::Signal;

use crate::support::PROGRAM;
use crate::support::pty::{Pty, command};

struct Server<'a> {
    process: Child,
    port: u16,
    folder: &'a Path,
}

fn free_port() -> u16 {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.local_addr().unwrap().port()
}

/// Whether a server listens on `port` within ten seconds.
fn comes_up(port: u16) -> bool {
    for _ in 0..200 {
        if TcpStream::connect(("127.0.0.1", port)).is_ok() {
            return true;
        }
        std::thread::sleep(Duration::from_millis(50));
    }
    false
}

impl<'a> Server<'a> {
    fn start(folder: &'a Path) -> Self {
        for key in ["host", "user"] {
            let made = Command::new("ssh-keygen")
                .args(["-q", "-t", "ed25519", "-N", "", "-f"])
                .arg(folder.join(key))
                .status();
            assert!(made.unwrap().success());
        }
        let port = free_port();
        let at = folder.display();
        let configuration = format!(
            "ListenAddress 127.0.0.1:{port}\nHostKey {at}/host\nAuthorizedKeysFile {at}/user.pub\nPidFile none\n\
             StrictModes no\nUsePAM no\nPasswordAuthentication no\nKbdInteractiveAuthentication no\nLogLevel ERROR\n"
        );
        fs::write(folder.join("sshd_config"), configuration).unwrap();
        fs::write(
            folder.join("known_hosts"),
            format!(
                "[127.0.0.1]:{port} {}",
                fs::read_to_string(folder.join("host.pub")).unwrap()
            ),
        )
        .unwrap();
        let process = Command::new("/usr/sbin/sshd")
            .args(["-D", "-e", "-f"])
            .arg(folder.join("sshd_config"))
            .spawn()
            .unwrap();
        let server = Self {
            process,
            port,
            folder,
        };
        assert!(comes_up(port), "sshd did not start");
        server
    }

    fn connect(&self, arguments: &str) -> Pty {
        let at = self.folder.display();
        let port = self.port.to_string();
        let remote = format!(
            "echo $$ > {at}/pid; exec env LC_ALL=C.UTF-8 XDG_STATE_HOME={at} '{PROGRAM}' {arguments}"
        );
        let known = format!("UserKnownHostsFile={at}/known_hosts");
        let options = [
            "-t",
            "-F",
            "none",
            "-i",
            "user",
            "-o",
            &known,
            "-o",
            "IdentitiesOnly=yes",
            "-o",
            "BatchMode=yes",
        ];
        Pty::spawn(command(
            "ssh",
            &[&options[..], &["-p", &port, "127.0.0.1", &remote]].concat(),
            self.folder,
        ))
    }
}

impl Drop for Server<'_> {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs OpenSSH; .ci/run installs it and runs this"]
fn work_over_ssh_survives_a_cut_connection() {
    let folder = tempfile::tempdir().unwrap();
    let server = Server::start(folder.path());
    let mut client = server.connect("0.5 0.1");
    client.wait_for("Kraft sum");
    client.send("0.9\r\x1b[C");
    client.wait_for("Length L    0.6450");
    client.resize(160, 48);
    client.wait_for("Variance");

    let status = format!(
        "/proc/{}/status",
        fs::read_to_string(folder.path().join("pid"))
            .unwrap()
            .trim()
    );
    let is_running = || fs::read_to_string(&status).is_ok_and(|status| !status.contains("zombie"));
    assert!(is_running());
    client.signal(Signal::KILL);
    client.wait_until("the remote explorer to end", |_| !is_running());

    let mut client = server.connect("--resume");
    client.wait_for("Length L    0.6450");
    client.wait_for("n = 2");
    client.send("q");
    assert!(client.wait_for_exit().success() && client.is_restored());
}
