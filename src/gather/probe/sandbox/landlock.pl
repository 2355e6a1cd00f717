# Usage: perl landlock.pl NAME=VALUE... -- COMMAND...
#
# Runs the command under Landlock and a system-call filter, and stays to decide the calls that the filter refers to it.
# landlock.ts and system-calls.ts write the settings. This is Perl because Node cannot make a raw system call, and it
# loads no module because each would add to the cost of every probe. The structures and constants are those of
# landlock(7), seccomp(2) and seccomp_unotify(2).
use strict;

my ($ENOENT, $ESRCH, $EPERM, $EROFS, $ENETUNREACH, $ECONNREFUSED) = (2, 3, 1, 30, 101, 111);
my ($O_RDWR, $O_CLOEXEC, $O_PATH) = (2, 0x80000, 0x200000);
my ($AT_FDCWD, $AT_SYMLINK_NOFOLLOW) = (-100, 0x100);
my ($AF_UNIX, $AF_INET, $LOOPBACK) = (1, 2, "\x7f\0\0\1");
my ($NOTIF_RECV, $NOTIF_SEND, $NOTIF_ADDFD) = (0xc0502100, 0xc0182101, 0x40182103);

my %setting;
while ((my $word = shift @ARGV) ne '--') {
  my ($name, $value) = split /=/, $word, 2;
  push @{ $setting{$name} }, $value;
}
my %number = map { split /,/ } @{ $setting{call} };
my %handling = map { my ($call, @rest) = split /,/; ($call => \@rest) } @{ $setting{handler} };
my %is_blanked = map { ($_ => 1) } @{ $setting{blanked} };

sub call {
  my $name = shift;
  my $result = syscall $number{$name}, @_;
  die "$name: $!\n" if $result < 0;
  return $result;
}

# Confinement

sub create_ruleset {
  my ($version) = @_;
  my ($EXECUTE, $WRITE, $READ, $LIST, $TRUNCATE, $ALL_OF_VERSION_2) = (1, 2, 4, 8, 0x4000, 0x3fff);
  die "this kernel's Landlock cannot allow a file to be moved between folders\n" if $version < 2;
  my $governed = $ALL_OF_VERSION_2 | ($version >= 3 ? $TRUNCATE : 0);
  my $signals_and_abstract_sockets = $version >= 6 ? 3 : 0;
  my $ruleset = call landlock_create_ruleset => pack('Q3', $governed, 0, $signals_and_abstract_sockets), 24, 0;

  my $of_files = $EXECUTE | $WRITE | $READ | $TRUNCATE;
  my %rights = (read => $EXECUTE | $READ | $LIST, list => $LIST, device => $of_files, own => $governed);
  # A program may open its streams again by name, as /dev/stdout.
  push @{ $setting{device} }, map { "/proc/self/fd/$_" } 0 .. 2;
  for my $kind (keys %rights) {
    for my $path (@{ $setting{$kind} }) {
      sysopen my $handle, $path, $O_PATH or next;
      my $rule = pack 'Ql', $rights{$kind} & $governed & (-d $handle ? ~0 : $of_files), fileno $handle;
      # A rule that fails only grants less.
      syscall $number{landlock_add_rule}, $ruleset, 1, $rule, 0;
    }
  }
  return $ruleset;
}

# Gives the command's process id, and the descriptor on which its calls arrive.
sub start_confined {
  my ($PR_SET_CHILD_SUBREAPER, $PR_SET_NO_NEW_PRIVS, $CAPABILITY_VERSION) = (36, 38, 0x20080522);
  my ($CLONE_FILES, $CLONE_VFORK, $SIGCHLD, $NEW_LISTENER, $WAIT_KILLABLE_RECV) = (0x400, 0x4000, 17, 8, 32);
  open my $stat, '<', '/proc/self/stat' or die "/proc: $!\n";
  my $version = call landlock_create_ruleset => 0, 0, 1;
  my $ruleset = create_ruleset($version);
  # An orphan stays a descendant, which is how the probe's processes are told from others.
  call prctl => $PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0;
  call prctl => $PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0;
  call capset => pack('Li', $CAPABILITY_VERSION, 0), pack('x24');
  delete $ENV{PERL_BADLANG};

  # The child cannot send its listener, since sending is among the calls that wait for the supervisor. So the two share
  # their descriptors until the exec, and the listener takes the lowest free number, which is this one.
  my $listener = fileno $stat;
  close $stat;
  my $child = call clone => $CLONE_FILES | $CLONE_VFORK | $SIGCHLD, 0, 0, 0, 0;
  return ($child, $listener) if $child;

  my @parts = grep { !$_->[1] || $version < $_->[1] } map { [ split /,/ ] } @{ $setting{filter} };
  my $filter = pack 'H*', join '', map { $_->[0] } @parts;
  call landlock_restrict_self => $ruleset, 0;
  my $made = call seccomp => 1, $NEW_LISTENER | $WAIT_KILLABLE_RECV, pack('S x6 P', length($filter) / 8, $filter);
  die "seccomp: the listener has an unexpected number\n" if $made != $listener;
  exec { $ARGV[0] } @ARGV;
  die "$ARGV[0]: $!\n";
}

# The call that is being decided

my ($listener, $request, $caller, $memory);

sub bytes_at {
  my ($address, $length) = @_;
  my $bytes = '';
  sysread $memory, $bytes, $length if $address && sysseek $memory, $address, 0;
  return $bytes;
}

sub text_at { return unpack 'Z*', bytes_at($_[0], 4096) }

sub as_int { return unpack 'l', pack 'Q', $_[0] }

sub text_of {
  open my $file, '<', $_[0] or return '';
  local $/;
  return scalar <$file>;
}

# The real path of what the caller means by a descriptor and a path; nothing if there is no such file.
sub resolve {
  my ($descriptor, $path, $flags) = @_;
  $descriptor = as_int($descriptor // $AT_FDCWD);
  my $start = $descriptor == $AT_FDCWD ? "/proc/$caller/cwd" : "/proc/$caller/fd/$descriptor";
  return readlink $start if $path eq '';
  $path =~ s{^/(?:proc/self|dev(?=/fd/))}{/proc/$caller};
  sysopen my $handle, $path =~ m{^/} ? $path : "$start/$path", $O_PATH | $flags or return;
  return readlink '/proc/self/fd/' . fileno $handle;
}

sub is_outside {
  my ($path) = @_;
  return $path =~ m{^/(?!memfd:)} && !grep { index("$path/", "$_/") == 0 } @{ $setting{own} };
}

# Handlers. Each gives the error with which to fail the call, or 0 to let it go on.

sub on_change {
  my ($descriptor, $path, $flags) = @_;
  my $no_follow = $flags eq 'link' || $flags & $AT_SYMLINK_NOFOLLOW ? $setting{'no-follow'}[0] : 0;
  return is_outside(scalar resolve($descriptor, text_at($path), $no_follow)) ? $EROFS : 0;
}

# Opens for the caller what it would crash on being refused: an empty file in place of a secret one, and the folders above its
# own, which it lists in search of a project. Landlock could allow that only with all that they hold.
sub on_open {
  my ($descriptor, $path) = @_;
  my $ANSWER_WITH_IT = 2;
  my $real = resolve($descriptor, text_at($path), 0) // return 0;
  my $is_above = $real eq '/' || index($setting{own}[0], "$real/") == 0;
  return 0 unless $is_above || $is_blanked{$real};
  open my $opened, '<', $is_above ? $real : $setting{blank}[0] or return 0;
  my $descriptor_to_add = pack 'Q L4', $request, $ANSWER_WITH_IT, fileno $opened, 0, $O_CLOEXEC;
  syscall $number{ioctl}, $listener, $NOTIF_ADDFD, $descriptor_to_add;
  return 0;
}

sub on_process {
  my $pid = as_int($_[0]);
  return 0 if $pid == -$$;
  $pid = abs $pid;
  while ($pid > 1) {
    ($pid) = text_of("/proc/$pid/status") =~ /^PPid:\s*(\d+)/m;
    return 0 if $pid == $$;
  }
  return $ESRCH;
}

# A signal fails a call that still waits to be heard, though the call could never fail so without a supervisor. A child
# may end at any moment, so its signal is made to restart calls.
sub on_action {
  my ($SA_RESTART, $flags_at) = (0x10000000, $_[0] + 8);
  my $flags = unpack 'Q', bytes_at($flags_at, 8);
  syswrite $memory, pack 'Q', $flags | $SA_RESTART if defined $flags && sysseek $memory, $flags_at, 0;
  return 0;
}

# The port that the probe asked for, by the inode of each socket that it has bound.
my %asked_port;

sub redirect {
  my ($address, $port) = @_;
  return sysseek($memory, $address + 2, 0) && syswrite($memory, pack 'n a4', $port, $LOOPBACK) ? 0 : $EPERM;
}

# A server gets a free loopback port in place of its own: no other machine reaches it, and it takes nobody's port.
sub on_bind {
  my ($socket, $address) = @_;
  my ($family, $port) = unpack 'S n', bytes_at($address, 4);
  $asked_port{ (stat "/proc/$caller/fd/" . as_int($socket))[1] } ||= $port;
  return $family == $AF_INET ? redirect($address, 0) : 0;
}

# The errors are those of a machine that is offline and runs no service.
sub on_reach {
  my ($address, $length) = @_;
  my ($family, $place) = unpack 'S a*', bytes_at($address, $length & 0xff);
  if ($family == $AF_INET) {
    my ($port, $network) = unpack 'n C', $place;
    return $ENETUNREACH if $network != 127 && $network != 0;
    for (%asked_port ? split /\n/, text_of('/proc/net/tcp') : ()) {
      my ($local, $inode) = (split ' ')[1, 9];
      my $real_port = hex substr $local, -4;
      next unless exists $asked_port{$inode} && ($port == $real_port || $port == $asked_port{$inode});
      return redirect($address, $real_port);
    }
    return $ECONNREFUSED;
  }
  return 0 if $family != $AF_UNIX;
  return is_outside(scalar resolve(undef, unpack('Z*', $place), 0)) ? $ENOENT : 0 if $place !~ /^\0/;
  my $abstract_name = $place =~ tr/\0/@/r;
  my @inodes = text_of('/proc/net/unix') =~ /(\d+) \Q$abstract_name\E$/mg;
  return (grep { exists $asked_port{$_} } @inodes) ? 0 : $ECONNREFUSED;
}

sub on_message { return on_reach(unpack 'Q L', bytes_at($_[0], 12)) }

sub decide {
  my $CONTINUE = 1;
  my $notice = pack 'x80';
  return if syscall($number{ioctl}, $listener, $NOTIF_RECV, $notice) < 0;
  ($request, $caller, my $call, my @arguments) = unpack 'Q L x4 l x12 Q6', $notice;
  my ($name, @positions) = @{ $handling{$call} };
  my @values = map { /^\d/ ? $arguments[$_] : $_ || undef } @positions;
  my $error = $EPERM;
  $error = main->can("on_$name")->(@values) if sysopen $memory, "/proc/$caller/mem", $O_RDWR;
  # These are no guards, so they go on also for a process whose memory cannot be read.
  $error = 0 if $name eq 'open' || $name eq 'action';
  my $response = pack 'Q q l L', $request, 0, -$error, $error ? 0 : $CONTINUE;
  syscall $number{ioctl}, $listener, $NOTIF_SEND, $response;
}

(my $child, $listener) = start_confined();
my $ending = call pidfd_open => $child, 0;
my ($WNOHANG, $PR_SET_PDEATHSIG, $SIGALRM) = (1, 1, 14);
# If anc is killed, so is the probe's process group.
$SIG{ALRM} = sub { kill KILL => -$$ };
call prctl => $PR_SET_PDEATHSIG, $SIGALRM, 0, 0, 0;
# The program may signal its whole process group.
$SIG{$_} = 'IGNORE' for qw(HUP INT QUIT TERM USR1 USR2 PIPE TSTP TTIN TTOU);
# Only wakes the loop, which collects the orphan.
$SIG{CHLD} = sub { };
for (;;) {
  while ((my $ended = waitpid -1, $WNOHANG) > 0) {
    next if $ended != $child;
    exit $? >> 8 unless $? & 127;
    kill KILL => $$;
  }
  my $ready = '';
  vec($ready, $_, 1) = 1 for $listener, $ending;
  decide() if select($ready, undef, undef, undef) > 0 && vec $ready, $listener, 1;
}
