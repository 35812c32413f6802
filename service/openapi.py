"""`python -m service.openapi > openapi.json` writes the OpenAPI document."""

import json

from service.app import create_app
from service.settings import Settings

if __name__ == "__main__":
    app = create_app(Settings.model_validate({"redis_url": "redis://unused"}))
    print(json.dumps(app.openapi(), indent=2))
