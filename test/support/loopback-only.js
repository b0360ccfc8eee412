// Loaded into the action's process, so that no test reaches a real host. A connection to any other host goes to the
// loopback GitHub, if that serves its port, and otherwise fails as an unknown name does.
import net from 'node:net';

const ports = JSON.parse(process.env.TEST_PORTS ?? '{}');
const { connect } = net.Socket.prototype;

net.Socket.prototype.connect = function (...args) {
  const [options, listener] = Array.isArray(args[0]) ? args[0] : args;
  if (typeof options !== 'object') throw new Error('A test connects only with an options object.');
  if (options.host === '127.0.0.1' || (options.path && !options.port)) return connect.apply(this, args);
  const port = ports[options.port];
  const error = Object.assign(new Error(`getaddrinfo ENOTFOUND ${options.host}`), { code: 'ENOTFOUND' });
  const lookup = (name, settings, done) => process.nextTick(done, error);
  const route = port ? { host: '127.0.0.1', port } : { host: 'unknown.invalid', lookup };
  return connect.call(this, { ...options, ...route }, ...(listener ? [listener] : []));
};
