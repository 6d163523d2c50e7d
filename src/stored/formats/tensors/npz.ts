// NumPy's .npz files: a zip archive of .npy files.
import { Unsupported } from '../../faults'
import { archiveFormat } from './members'
import { decodeNpy } from './npy'
import { zipEntries } from './zip'

export const NPZ = archiveFormat('numpy.savez', (bytes) =>
  zipEntries(bytes).map(({ name, extract }) => [
    name.replace(/\.npy$/, ''),
    () => {
      if (!name.endsWith('.npy')) throw new Unsupported('it is not a .npy file')
      return decodeNpy(extract())
    },
  ]),
)
