import type { Device, OperatingSystem } from '@vkfarm/capabilities';
import type { Subject } from '@vkfarm/interop';
import type { ResourceDescription } from '@vkfarm/protocol';

/** One end of a share, and the resource as it wants it. */
export interface Side {
  name: string;
  device: Device;
  resource: Subject;
}

export interface Crossing {
  from: Side;
  to: Side;
  os: OperatingSystem;
  /** Both ends are one GPU under one driver build, so they tile alike. */
  sameDriver: boolean;
}

/** A handle type, and for an image the arrangement of its texels. */
export interface Candidate {
  handleType: number;
  tiling?: number | undefined;
  modifier?: string | undefined;
}

export interface Reason {
  /** That of the finding which a run gives, where there is one. */
  code: string;
  message: string;
  assumed: boolean;
}

/** A candidate that has been judged. It works if there is no reason against it. */
export interface Way extends Candidate {
  reasons: Reason[];
  /** What each side creates. */
  from: Subject;
  to: Subject;
  dedicated: 'required' | 'optional' | 'forbidden';
  assumed: boolean;
  /** The layout that the exporter would choose by itself, where it has to ask for another. */
  refusedLayout?: { planes: ResourceDescription['planes']; reason: Reason };
  /** Known once both sides support the format and usage. */
  maxExtent?: { width: number; height: number } | undefined;
  /** Known once both sides can create the resource. */
  memory?: {
    size: number;
    /** Set where `size` is more than one side would allocate by itself. */
    enlarged: boolean;
    maxSize: number;
    /** Set where the importer must repeat the exporter's. */
    typeIndex: number | undefined;
    planes: ResourceDescription['planes'];
    /** For each side, whether its size and planes are assumed. */
    assumed: Record<'from' | 'to', boolean>;
  };
}

export const hasAssumedNumbers = ({ memory }: Way): boolean => !!(memory?.assumed.from || memory?.assumed.to);
