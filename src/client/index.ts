// `borderband/client`, for Node and browsers. All that is exported here is promised to later versions.
export { apolloCacheConfig, graphcacheConfig, relayDataId } from './caches';
export { HubError, type Fault } from './errors';
export type { HubEvent, SubscribeOptions } from './follow';
export { HubClient, type HubClientOptions, type Operation } from './hub-client';
