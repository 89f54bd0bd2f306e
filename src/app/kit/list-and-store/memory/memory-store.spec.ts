import { MemoryStore } from './memory-store';
import { storeContract } from '../store-contract.testing';

describe('MemoryStore', () => storeContract(() => new MemoryStore()));
