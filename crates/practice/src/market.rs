//! A running practice market, and its controls. None of them can be reached over the network.

use std::path::Path;

use rand::distr::{Alphanumeric, SampleString};
use ringside_client::{Account, Endpoint, Link, Storage};
use ringside_exchange::{Config, Exchange, Mode};
use ringside_protocol::{Picture, Secret};
use ringside_rules::{AssetId, Stage, UserId, firm::Role};
use tokio::{sync::watch, task::JoinSet};

use crate::{
    Exercise, Part, PracticeError, Skipped,
    backstage::Backstage,
    cast::{self, PEOPLE, ROBOT_COORDINATOR, Roster},
    catalogue::ENTRY_TIME,
    coordinator::Coordinator,
    dice::Dice,
    folder::Folder,
    paperwork,
    robot::{Character, Robot, Turn},
    seed,
    skip::Skip,
};

const MOST_OPEN_SESSIONS: usize = 60;
const PASSWORD_CHARACTERS: usize = 16;

/// How one person signs in to a practice market that others reach over the network.
#[derive(Debug, Clone)]
pub struct Trainee {
    pub login: UserId,
    pub password: Secret,
}

pub struct PracticeMarket {
    /// Dropping it ends the robots.
    tasks: JoinSet<()>,
    robots: Vec<Robot>,
    coordinator: Link,
    turn: Turn,
    role: watch::Sender<Role>,
    backstage: Backstage,
    endpoint: Endpoint,
    exchange: Exchange,
    roster: Roster,
    config: Config,
    folder: Folder,
}

impl PracticeMarket {
    /// Carries on with the market in `folder`, or makes one there.
    pub async fn open(folder: &Path) -> Result<Self, PracticeError> {
        Self::open_with(Config { name: "Piață de exercițiu".into(), ..Config::new(folder) }).await
    }

    /// The same in the folder, at the address and on the clock of `config`, whatever its mode.
    pub async fn open_with(config: Config) -> Result<Self, PracticeError> {
        let folder = Folder::lock(&config.data)?;
        let config = Config { data: folder.market().into(), mode: Mode::Practice, ..config };
        Self::run(folder, config).await
    }

    async fn run(folder: Folder, config: Config) -> Result<Self, PracticeError> {
        let roster = match folder.roster()? {
            Some(roster) => roster,
            None => {
                folder.clear()?;
                let roster = seed::fill(&config).await?;
                folder.keep(&roster)?;
                roster
            }
        };
        let exchange = Exchange::start(config.clone()).await?;
        let backstage = Backstage { operator: exchange.operator(), coordinator: ROBOT_COORDINATOR.into() };
        let endpoint = Endpoint::new(exchange.url().parse()?)?;
        let coordinator =
            Link::open(backstage.account(&endpoint, &backstage.coordinator).await?, Storage::Memory).await?;
        let mut market = Self {
            tasks: JoinSet::new(),
            robots: Vec::new(),
            coordinator,
            turn: Turn::default(),
            role: watch::Sender::new(Role::Broker),
            backstage,
            endpoint,
            exchange,
            roster,
            config,
            folder,
        };
        market.wake_robots().await?;
        Ok(market)
    }

    async fn wake_robots(&mut self) -> Result<(), PracticeError> {
        let (dice, awake_since) = (Dice::new(self.roster.seed), self.config.clock.now());
        for (number, seat) in self.roster.robots.iter().enumerate() {
            let account = self.backstage.account(&self.endpoint, &seat.login).await?;
            let character =
                Character { firm: seat.firm.clone(), client: seat.client.clone(), number, dice, awake_since };
            let robot = Robot { character, link: Link::open(account, Storage::Memory).await? };
            self.tasks.spawn(robot.clone().run(self.turn.clone()));
            let client = seat.client.clone();
            let steps = move |picture: &Picture, now| paperwork::of_broker(picture, now, &client);
            self.tasks.spawn(paperwork::attend(robot.link.clone(), steps));
            self.robots.push(robot);
        }
        let user_role = self.role.subscribe();
        self.tasks.spawn(paperwork::attend(self.coordinator.clone(), move |picture, now| match *user_role.borrow() {
            Role::Coordinator => Vec::new(),
            _ => paperwork::of_coordinator(picture, now, awake_since),
        }));
        let coordinator = Coordinator {
            link: self.coordinator.clone(),
            backstage: self.backstage.clone(),
            roster: self.roster.clone(),
            turn: self.turn.clone(),
            user_role: self.role.subscribe(),
        };
        self.tasks.spawn(coordinator.run());
        Ok(())
    }

    pub fn exchange(&self) -> &Exchange {
        &self.exchange
    }

    pub fn url(&self) -> String {
        self.exchange.url()
    }

    /// Another after each reset, when asset codes start to repeat.
    pub fn id(&self) -> String {
        format!("{:x}", Dice::new(self.roster.seed).on("id").index(usize::MAX))
    }

    /// The session in which the user starts out, just outbid.
    pub fn first_asset(&self) -> AssetId {
        self.roster.first_asset.clone()
    }

    /// The last one taken.
    pub fn role(&self) -> Role {
        *self.role.borrow()
    }

    /// Signs the user in as the person who has `role`. While that is the coordinator, the firms' requests wait for
    /// the user's answer and not the robot's.
    pub async fn take_role(&self, role: Role) -> Result<Account, PracticeError> {
        let person = cast::person(role).unwrap_or_else(|| self.backstage.operator.coordinator());
        let account = self.backstage.account(&self.endpoint, &person).await?;
        self.role.send_replace(role);
        Ok(account)
    }

    /// Lists a session that takes orders at once, and for some minutes.
    pub async fn start(&self, exercise: Exercise, part: Part) -> Result<AssetId, PracticeError> {
        let dice = Dice::new(rand::random());
        let goods = exercise.goods();
        let good = goods.get(dice.index(goods.len())).filter(|_| exercise.parts().contains(&part));
        let good = good.ok_or(PracticeError::NoSuchExercise)?;
        if self.open_sessions() >= MOST_OPEN_SESSIONS {
            return Err(PracticeError::TooManySessions { most: MOST_OPEN_SESSIONS });
        }
        let robot = &self.roster.robots[dice.on("robot").index(self.roster.robots.len())];
        let parties = Exercise::parties(part, self.roster.own_firm.clone(), robot.firm.clone());

        // A session must be defined ahead of its start, so it is brought forward afterwards.
        let start = self.config.clock.now() + ENTRY_TIME;
        let asset = self.backstage.define(exercise.definition(good, parties, start)).await?;
        if !exercise.kind.is_outcry() {
            self.backstage.skip(&asset, 0).await?;
        }
        Ok(asset)
    }

    fn open_sessions(&self) -> usize {
        self.coordinator.read(|state| {
            let sessions = state.picture.iter().flat_map(|picture| picture.sessions());
            sessions.filter(|session| session.stage() != Stage::Closed).count()
        })
    }

    /// Takes one session to its next deadline. The market's clock, and the other sessions, are left alone.
    pub async fn skip(&self, asset: &AssetId) -> Result<Skipped, PracticeError> {
        let _turn = self.turn.lock().await;
        let Self { backstage, robots, roster, config, .. } = self;
        Skip { backstage, clock: &config.clock, robots, own_firm: &roster.own_firm, asset }.run().await
    }

    /// Gives a password to each of the practice firm's people and to the coordinator. Once the coordinator has
    /// one, it changes nothing and returns nobody.
    pub async fn issue_passwords(&self) -> Result<Vec<Trainee>, PracticeError> {
        let operator = &self.backstage.operator;
        let mut trainees = Vec::new();
        if operator.first_invitation().await?.is_none() {
            return Ok(trainees);
        }
        for login in PEOPLE.map(|(login, ..)| UserId::from(login)).into_iter().chain([operator.coordinator()]) {
            let password = Alphanumeric.sample_string(&mut rand::rng(), PASSWORD_CHARACTERS);
            operator.set_password(&login, &password).await?;
            trainees.push(Trainee { login, password: password.into() });
        }
        Ok(trainees)
    }

    /// Forgets everything, and starts as at the first time. Accounts of the old market no longer work.
    pub async fn reset(self) -> Result<Self, PracticeError> {
        let (folder, config) = self.shut_down().await;
        folder.clear()?;
        Self::run(folder, config).await
    }

    pub async fn stop(self) {
        self.shut_down().await;
    }

    async fn shut_down(mut self) -> (Folder, Config) {
        self.tasks.shutdown().await;
        for link in self.robots.iter().map(|robot| &robot.link).chain([&self.coordinator]) {
            link.close().await;
        }
        self.exchange.stop().await;
        (self.folder, self.config)
    }
}
