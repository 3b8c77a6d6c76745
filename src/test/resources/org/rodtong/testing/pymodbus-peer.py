"""A Modbus device made of pymodbus, with the addresses of libmodbus-peer.c and no others.

Arguments: tcp, or rtu PATH, or ascii PATH. Prints one line once it serves: on TCP, the port.
"""

import asyncio
import sys

from pymodbus.datastore import ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer


async def serve(kind, path=None):
    device = ModbusSlaveContext(
        co=ModbusSparseDataBlock({4: False}),
        di=ModbusSparseDataBlock({3: True}),
        hr=ModbusSparseDataBlock({10: 0, 11: 0}),
        ir=ModbusSparseDataBlock({100: 0x9000, 101: 0x44BB}),
        zero_mode=True,
    )
    context = ModbusServerContext({1: device}, single=False)
    if kind == "tcp":
        server = ModbusTcpServer(context, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        print(server.server.sockets[0].getsockname()[1], flush=True)
        await serving
    else:
        framer = ModbusRtuFramer if kind == "rtu" else ModbusAsciiFramer
        server = ModbusSerialServer(context, framer, port=path, baudrate=115200)
        await server.start()
        print("ready", flush=True)
        await asyncio.Event().wait()


asyncio.run(serve(*sys.argv[1:]))
