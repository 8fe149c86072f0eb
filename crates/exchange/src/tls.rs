//! The server's own TLS.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use rustls::{
    ServerConfig,
    crypto::CryptoProvider,
    pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject},
};
use tokio_rustls::TlsAcceptor;

use crate::StartError;

/// Two PEM files, read at the start.
#[derive(Debug, Clone)]
pub struct Tls {
    /// The server's certificate, followed by those that vouch for it.
    pub certificate: PathBuf,
    pub key: PathBuf,
}

#[allow(deprecated, reason = "ring has no post-quantum exchange, but builds without CMake or NASM")]
pub(crate) fn provider() -> Arc<CryptoProvider> {
    Arc::new(rustls::crypto::ring::default_provider())
}

impl Tls {
    pub(crate) fn acceptor(&self) -> Result<TlsAcceptor, StartError> {
        let chain = CertificateDer::pem_file_iter(&self.certificate).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let chain = chain.map_err(unusable(&self.certificate))?;
        let key = PrivateKeyDer::from_pem_file(&self.key).map_err(unusable(&self.key))?;
        let config = ServerConfig::builder_with_provider(provider())
            .with_safe_default_protocol_versions()
            .and_then(|builder| builder.with_no_client_auth().with_single_cert(chain, key))
            .map_err(unusable(&self.certificate))?;
        Ok(Arc::new(config).into())
    }
}

fn unusable<E: ToString>(file: &Path) -> impl Fn(E) -> StartError {
    move |cause| StartError::Tls { file: file.into(), cause: cause.to_string() }
}
