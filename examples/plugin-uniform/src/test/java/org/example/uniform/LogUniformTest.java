package org.example.uniform;

import dev.saltus.api.model.Model;
import dev.saltus.kit.ModelContract;

class LogUniformTest extends ModelContract {
    @Override
    protected Model model() {
        return new LogUniform();
    }
}
